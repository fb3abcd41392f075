<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis id="exact" name="Exact analysis" question="reliability"
        description="Reliability, time to failure and availability of any block diagram or fault tree."
        class="dev.holdfast.analytic.internal.exact.ExactAnalysis"/>
    <analysis id="breakdown" name="Breakdown" question="weakness" live="true"
        description="The value of every block or gate at the mission time, and its part in the system's failure."
        class="dev.holdfast.analytic.internal.exact.BreakdownAnalysis"/>
    <analysis id="markov" name="State graph" question="reliability"
        description="Availability, reliability and time to failure of a state graph, or of a small structure with repair crews."
        class="dev.holdfast.analytic.internal.markov.MarkovAnalysis"/>
    <analysis id="states" name="State probabilities" question="reliability" live="true"
        description="The probability of every state of a state graph at the mission time."
        class="dev.holdfast.analytic.internal.markov.StatesAnalysis"/>
    <analysis id="bounds" name="Guaranteed bounds" question="confidence"
        description="Bounds on the probability of failure, for a tree too entangled for an exact answer."
        class="dev.holdfast.analytic.internal.exact.BoundsAnalysis"/>
    <analysis id="cut-sets" name="Minimal cut sets" question="weakness"
        description="The least groups of failures that stop the system, or of parts that keep it working."
        class="dev.holdfast.analytic.internal.sets.CutSetAnalysis"/>
    <analysis id="importance" name="Importance" question="weakness"
        description="How much each component or event matters to the system's failure."
        class="dev.holdfast.analytic.internal.sets.ImportanceAnalysis"/>
    <analysis id="uncertainty" name="Uncertainty" question="confidence"
        description="How far uncertain data spread the probability of failure."
        class="dev.holdfast.analytic.internal.exact.UncertaintyAnalysis"/>
    <analysis id="repairable" name="Repairable system" question="improvement"
        description="The handbook's chance of a mission with no long outage, and what to duplicate."
        class="dev.holdfast.analytic.internal.repairable.RepairableAnalysis"/>
  </extension>
</plugin>
