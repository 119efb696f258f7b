<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kneepoint.ui.editor.design" name="Design" class="org.kneepoint.ui.editor.DesignEditor"
        icon="platform:/plugin/org.kneepoint.ui/icons/design.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.kneepoint.ui.editor.outline" name="Outline" class="org.kneepoint.ui.editor.OutlineView"
        icon="platform:/plugin/org.kneepoint.ui/icons/outline.svg"/>
    <view id="org.kneepoint.ui.editor.properties" name="Properties" class="org.kneepoint.ui.editor.properties.PropertiesView"
        icon="platform:/plugin/org.kneepoint.ui/icons/properties.svg"/>
    <view id="org.kneepoint.ui.editor.problems" name="Problems" class="org.kneepoint.ui.editor.ProblemsView"
        icon="platform:/plugin/org.kneepoint.ui/icons/problems.svg"/>
    <view id="org.kneepoint.ui.editor.events" name="Events" class="org.kneepoint.ui.editor.EventsView"
        icon="platform:/plugin/org.kneepoint.ui/icons/events.svg"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.kneepoint.ui.editor.designIsOpen">
      <with variable="activeEditorId"><equals value="org.kneepoint.ui.editor.design"/></with>
    </definition>
    <!-- Elsewhere, Copy and its like belong to the field that has the focus. -->
    <definition id="org.kneepoint.ui.editor.partsHaveFocus">
      <with variable="activePartId">
        <or>
          <equals value="org.kneepoint.ui.editor.design"/>
          <equals value="org.kneepoint.ui.editor.outline"/>
          <equals value="org.kneepoint.ui.editor.events"/>
        </or>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.kneepoint.ui.editor.exportDiagram" class="org.kneepoint.ui.editor.EditorHandler">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.kneepoint.ui.editor.importWeather" class="org.kneepoint.ui.editor.imports.WeatherImport">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.kneepoint.ui.editor.importLoad" class="org.kneepoint.ui.editor.imports.LoadImport">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.kneepoint.ui.editor.addCircuit" class="org.kneepoint.ui.editor.EditorHandler">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.kneepoint.ui.editor.duplicateCircuit" class="org.kneepoint.ui.editor.EditorHandler">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.kneepoint.ui.editor.arrange" class="org.kneepoint.ui.editor.EditorHandler">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.kneepoint.ui.editor.zoomIn" class="org.kneepoint.ui.editor.EditorHandler">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.kneepoint.ui.editor.zoomOut" class="org.kneepoint.ui.editor.EditorHandler">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.kneepoint.ui.editor.zoomToFit" class="org.kneepoint.ui.editor.EditorHandler">
      <enabledWhen><reference definitionId="org.kneepoint.ui.editor.designIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="org.kneepoint.ui.editor.EditorHandler">
      <activeWhen><reference definitionId="org.kneepoint.ui.editor.partsHaveFocus"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.kneepoint.ui.editor.EditorHandler">
      <activeWhen><reference definitionId="org.kneepoint.ui.editor.partsHaveFocus"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.kneepoint.ui.editor.EditorHandler">
      <activeWhen><reference definitionId="org.kneepoint.ui.editor.partsHaveFocus"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.delete" class="org.kneepoint.ui.editor.EditorHandler">
      <activeWhen><reference definitionId="org.kneepoint.ui.editor.partsHaveFocus"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="org.kneepoint.ui.editor.EditorHandler">
      <activeWhen><reference definitionId="org.kneepoint.ui.editor.partsHaveFocus"/></activeWhen>
    </handler>
  </extension>
</plugin>
