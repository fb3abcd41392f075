<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis id="prediction" name="Prediction" question="reliability"
        description="The failure rate by parts count or by an averaged rate, under operating conditions, and what a requirement allows."
        class="dev.holdfast.prediction.internal.PredictionAnalysis"/>
    <analysis id="allocation" name="Allocation" question="improvement"
        description="Shares a required reliability out among subsystems, and names those that miss their share."
        class="dev.holdfast.prediction.internal.AllocationAnalysis"/>
    <analysis id="redundancy" name="Redundancy optimisation" question="improvement"
        description="The cheapest added spares that meet a requirement, and the front of cost against reliability."
        class="dev.holdfast.prediction.internal.RedundancyAnalysis"/>
  </extension>
</plugin>
