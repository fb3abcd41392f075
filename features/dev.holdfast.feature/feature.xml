<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.holdfast.feature" label="Holdfast" version="0.1.0.qualifier" provider-name="Holdfast">
  <description>Reliability models, their diagrams and their analyses.</description>
  <plugin id="dev.holdfast.math" version="0.0.0"/>
  <plugin id="dev.holdfast.analysis" version="0.0.0"/>
  <plugin id="dev.holdfast.solver" version="0.0.0"/>
  <plugin id="dev.holdfast.assess" version="0.0.0"/>
  <plugin id="dev.holdfast.analytic" version="0.0.0"/>
  <plugin id="dev.holdfast.duty" version="0.0.0"/>
  <plugin id="dev.holdfast.simulation" version="0.0.0"/>
  <plugin id="dev.holdfast.prediction" version="0.0.0"/>
  <plugin id="dev.holdfast.model" version="0.0.0"/>
  <plugin id="dev.holdfast.edit" version="0.0.0"/>
  <plugin id="dev.holdfast.exchange" version="0.0.0"/>
  <plugin id="dev.holdfast.report" version="0.0.0"/>
  <plugin id="dev.holdfast.cli" version="0.0.0"/>
  <plugin id="dev.holdfast.drawing" version="0.0.0"/>
  <plugin id="dev.holdfast.diagram" version="0.0.0"/>
  <plugin id="dev.holdfast.workbench" version="0.0.0"/>
  <plugin id="dev.holdfast.duty.ui" version="0.0.0"/>
  <plugin id="dev.holdfast.simulation.ui" version="0.0.0"/>
</feature>
