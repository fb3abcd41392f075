<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="dev.holdfast.sirius" name="Holdfast" class="dev.holdfast.sirius.Activator"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="holdfast" class="dev.holdfast.sirius.Resources"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor" class="dev.holdfast.sirius.Editors">
      <adapter type="dev.holdfast.workbench.session.Session"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.holdfast.sirius.Editors"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="dev.holdfast.sirius.editing" name="Editing a Holdfast diagram in Sirius" parentId="org.eclipse.sirius.diagram.ui.diagramContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.holdfast.workbench.run" sequence="F5" contextId="dev.holdfast.sirius.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
