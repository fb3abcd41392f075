<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="dev.holdfast.analysis.analyses">
    <analysis id="spare-parts" name="Spare parts" class="com.example.spares.SpareParts"
        description="How many spares a fleet uses over the mission, in the long run."/>
  </extension>
  <extension point="dev.holdfast.workbench.analysisViews">
    <view analysis="spare-parts" class="com.example.spares.SparePartsView"/>
  </extension>
  <extension point="dev.holdfast.analysis.laws">
    <law id="log-logistic" parameters="shape scale" class="com.example.spares.LogLogistic$Factory"/>
  </extension>
  <extension point="dev.holdfast.analysis.importers">
    <importer extensions=".mtbf" class="com.example.spares.MtbfList"/>
  </extension>
</plugin>
