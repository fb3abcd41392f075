<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.holdfast.sirius.feature" label="Holdfast for Sirius" version="0.1.0.qualifier" provider-name="Holdfast">
  <description>Edits Holdfast models as Sirius diagrams. It needs Sirius Desktop with AQL.</description>
  <requires>
    <import feature="dev.holdfast.feature"/>
  </requires>
  <plugin id="dev.holdfast.sirius" version="0.0.0"/>
</feature>
