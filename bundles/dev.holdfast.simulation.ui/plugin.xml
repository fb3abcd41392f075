<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.workbench.analysisViews">
    <view analysis="simulation" class="dev.holdfast.simulation.ui.internal.SimulationView"/>
  </extension>
</plugin>
