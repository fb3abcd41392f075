<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis id="simulation" name="Simulation" question="reliability"
        description="Life, availability and mission success of any structure, from many simulated histories."
        class="dev.holdfast.simulation.internal.SimulationAnalysis"/>
    <analysis id="physical" name="Probabilistic-physical method" question="reliability"
        description="The handbook's mean life and CV, with every law taken as DN."
        class="dev.holdfast.simulation.internal.handbook.Physical"/>
    <analysis id="lambda" name="Lambda method" question="reliability"
        description="The handbook's mean life and CV, with every law taken as exponential."
        class="dev.holdfast.simulation.internal.handbook.Lambda"/>
  </extension>
</plugin>
