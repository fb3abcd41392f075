<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analysisViews" name="Analysis views" schema="schema/analysisViews.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="dev.holdfast.workbench.application.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="dev.holdfast.workbench.application" name="Holdfast">
      <property name="appName" value="Holdfast"/>
      <property name="windowImages" value="icons/model.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="dev.holdfast.workbench.perspective" name="Holdfast" icon="icons/model.svg" class="dev.holdfast.workbench.application.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.holdfast.workbench.editor" name="Holdfast Model" extensions="holdfast" default="true" icon="icons/model.svg"
        class="dev.holdfast.workbench.editor.ModelEditor"/>
    <editor id="dev.holdfast.workbench.welcome" name="Welcome" icon="icons/model.svg" class="dev.holdfast.workbench.application.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="dev.holdfast.workbench.input" class="dev.holdfast.workbench.editor.ModelInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="dev.holdfast.workbench.explorer" name="Projects" icon="icons/folder.svg" class="dev.holdfast.workbench.views.ExplorerView"/>
    <view id="dev.holdfast.workbench.properties" name="Properties" icon="icons/properties.svg" class="dev.holdfast.workbench.views.PropertiesView"/>
    <view id="dev.holdfast.workbench.results" name="Results" icon="icons/chart.svg" class="dev.holdfast.workbench.views.ResultsView"/>
    <view id="dev.holdfast.workbench.problems" name="Problems" icon="icons/warning.svg" class="dev.holdfast.workbench.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.holdfast.workbench.new" name="New Model…" defaultHandler="dev.holdfast.workbench.application.FileHandler:new"/>
    <command id="dev.holdfast.workbench.open" name="Open…" defaultHandler="dev.holdfast.workbench.application.FileHandler:open"/>
    <command id="dev.holdfast.workbench.import" name="Import…" defaultHandler="dev.holdfast.workbench.application.FileHandler:import"/>
    <command id="dev.holdfast.workbench.exportMef" name="Export as Open-PSA…" defaultHandler="dev.holdfast.workbench.application.FileHandler:exportMef"/>
    <command id="dev.holdfast.workbench.report" name="Report…" defaultHandler="dev.holdfast.workbench.application.FileHandler:report"/>
    <command id="dev.holdfast.workbench.sweep" name="Sweep…" defaultHandler="dev.holdfast.workbench.application.FileHandler:sweep"/>
    <command id="dev.holdfast.workbench.compare" name="Compare Designs…" defaultHandler="dev.holdfast.workbench.application.DesignHandler:compare"/>
    <command id="dev.holdfast.workbench.duplicateDiagram" name="Duplicate Diagram" defaultHandler="dev.holdfast.workbench.application.DesignHandler:duplicateDiagram"/>
    <command id="dev.holdfast.workbench.library" name="Use Library…" defaultHandler="dev.holdfast.workbench.application.FileHandler:library"/>
    <command id="dev.holdfast.workbench.welcome" name="Welcome" defaultHandler="dev.holdfast.workbench.application.FileHandler:welcome"/>
    <command id="dev.holdfast.workbench.export" name="Export Diagram…" defaultHandler="dev.holdfast.workbench.editor.DiagramHandler:export"/>
    <command id="dev.holdfast.workbench.newBlockDiagram" name="New Block Diagram" defaultHandler="dev.holdfast.workbench.editor.DiagramHandler:newBlockDiagram"/>
    <command id="dev.holdfast.workbench.newFaultTree" name="New Fault Tree" defaultHandler="dev.holdfast.workbench.editor.DiagramHandler:newFaultTree"/>
    <command id="dev.holdfast.workbench.newStateGraph" name="New State Graph" defaultHandler="dev.holdfast.workbench.editor.DiagramHandler:newStateGraph"/>
    <command id="dev.holdfast.workbench.zoomIn" name="Zoom In" defaultHandler="dev.holdfast.workbench.editor.DiagramHandler:zoomIn"/>
    <command id="dev.holdfast.workbench.zoomOut" name="Zoom Out" defaultHandler="dev.holdfast.workbench.editor.DiagramHandler:zoomOut"/>
    <command id="dev.holdfast.workbench.zoomActual" name="Actual Size" defaultHandler="dev.holdfast.workbench.editor.DiagramHandler:zoomActual"/>
    <command id="dev.holdfast.workbench.zoomFit" name="Fit in Window" defaultHandler="dev.holdfast.workbench.editor.DiagramHandler:zoomFit"/>
    <command id="dev.holdfast.workbench.pasteRepeated" name="Paste as Repeated" defaultHandler="dev.holdfast.workbench.editor.EditHandler:pasteRepeated"/>
    <command id="dev.holdfast.workbench.run" name="Run" defaultHandler="dev.holdfast.workbench.editor.EditHandler:run"/>
    <command id="dev.holdfast.workbench.cancel" name="Cancel" defaultHandler="dev.holdfast.workbench.editor.EditHandler:cancel"/>
    <command id="dev.holdfast.workbench.properties" name="Edit Properties" defaultHandler="dev.holdfast.workbench.editor.EditHandler:properties"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="dev.holdfast.workbench.new" icon="icons/new.svg"/>
    <image commandId="dev.holdfast.workbench.open" icon="icons/folder.svg"/>
    <image commandId="dev.holdfast.workbench.run" icon="icons/run.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="dev.holdfast.workbench.model" name="Editing a Holdfast model" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- For an Eclipse that has its own scheme of keys. -->
    <key commandId="dev.holdfast.workbench.run" sequence="F5" contextId="dev.holdfast.workbench.model" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <scheme id="dev.holdfast.workbench.keys" name="Holdfast"/>
    <key commandId="org.eclipse.ui.file.save" sequence="M1+S" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.file.saveAs" sequence="M1+M2+S" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.file.close" sequence="M1+W" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.undo" sequence="M1+Z" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+M2+Z" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.cut" sequence="M1+X" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.copy" sequence="M1+C" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.paste" sequence="M1+V" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.delete" sequence="DEL" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.selectAll" sequence="M1+A" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.rename" sequence="F2" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.findReplace" sequence="M1+F" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.window.activateEditor" sequence="F12" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.window.nextEditor" sequence="M1+F6" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.window.nextView" sequence="M1+F7" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.window.maximizePart" sequence="M1+M" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.new" sequence="M1+N" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.open" sequence="M1+O" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.import" sequence="M1+I" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.zoomIn" sequence="M1+=" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.zoomOut" sequence="M1+-" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.zoomActual" sequence="M1+1" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.zoomFit" sequence="M1+0" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.pasteRepeated" sequence="M1+M2+V" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.run" sequence="F5" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.sweep" sequence="F6" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.compare" sequence="F7" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.report" sequence="M1+P" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.cancel" sequence="M2+F5" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="dev.holdfast.workbench.properties" sequence="M3+CR" schemeId="dev.holdfast.workbench.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="dev.holdfast.workbench.keys"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.holdfast.workbench.editing">
      <and>
        <with variable="activeEditorId"><equals value="dev.holdfast.workbench.editor"/></with>
        <with variable="activeContexts"><iterate operator="or"><equals value="org.eclipse.ui.contexts.window"/></iterate></with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="dev.holdfast.workbench.editor.EditHandler:undo">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="dev.holdfast.workbench.editor.EditHandler:redo">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="dev.holdfast.workbench.editor.EditHandler:cut">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="dev.holdfast.workbench.editor.EditHandler:copy">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="dev.holdfast.workbench.editor.EditHandler:paste">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.delete" class="dev.holdfast.workbench.editor.EditHandler:delete">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="dev.holdfast.workbench.editor.EditHandler:selectAll">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.rename" class="dev.holdfast.workbench.editor.EditHandler:rename">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.findReplace" class="dev.holdfast.workbench.editor.EditHandler:findReplace">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.save" class="dev.holdfast.workbench.editor.EditHandler:save">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.close" class="dev.holdfast.workbench.editor.EditHandler:close">
      <activeWhen><reference definitionId="dev.holdfast.workbench.editing"/></activeWhen>
    </handler>
  </extension>
</plugin>
