<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.kneepoint.ui.shell.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.kneepoint.ui.application" name="Kneepoint">
      <property name="appName" value="Kneepoint"/>
      <property name="cssTheme" value="org.kneepoint.light"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="windowImages" value="icons/kneepoint.svg,icons/kneepoint-64.svg"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.kneepoint.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.kneepoint.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.kneepoint.ui.design" name="Welcome" class="org.kneepoint.ui.shell.DesignPerspective" icon="icons/kneepoint.svg"/>
    <perspective id="org.kneepoint.ui.drawing" name="Drawing" class="org.kneepoint.ui.shell.DesignPerspective" icon="icons/design.svg"/>
    <perspective id="org.kneepoint.ui.sizing" name="Sizing" class="org.kneepoint.ui.shell.DesignPerspective" icon="icons/battery.svg"/>
    <perspective id="org.kneepoint.ui.powerStage" name="Power Stage" class="org.kneepoint.ui.shell.DesignPerspective" icon="icons/converter.svg"/>
    <perspective id="org.kneepoint.ui.firmware" name="Firmware" class="org.kneepoint.ui.shell.DesignPerspective" icon="icons/qualify.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kneepoint.ui.welcome" name="Welcome" class="org.kneepoint.ui.shell.WelcomeEditor" icon="icons/kneepoint.svg"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.kneepoint.ui.designInput" class="org.kneepoint.ui.document.DesignInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.kneepoint.ui.new" name="New"/>
    <command id="org.kneepoint.ui.panels.newSystem" name="New Off-Grid System"/>
    <command id="org.kneepoint.ui.open" name="Open"/>
    <command id="org.kneepoint.ui.editor.exportDiagram" name="Export Diagram"/>
    <command id="org.kneepoint.ui.close" name="Close"/>
    <command id="org.kneepoint.ui.exportReport" name="Export Report"/>
    <command id="org.kneepoint.ui.exportTrace" name="Export Trace"/>
    <command id="org.kneepoint.ui.undo" name="Undo"/>
    <command id="org.kneepoint.ui.redo" name="Redo"/>
    <command id="org.kneepoint.ui.panels.newPanel" name="New Panel"/>
    <command id="org.kneepoint.ui.run" name="Run"/>
    <command id="org.kneepoint.ui.stop" name="Stop"/>
    <command id="org.kneepoint.ui.editor.addCircuit" name="Add Circuit"/>
    <command id="org.kneepoint.ui.editor.duplicateCircuit" name="Duplicate Circuit"/>
    <command id="org.kneepoint.ui.editor.arrange" name="Arrange"/>
    <command id="org.kneepoint.ui.editor.zoomIn" name="Zoom In"/>
    <command id="org.kneepoint.ui.editor.zoomOut" name="Zoom Out"/>
    <command id="org.kneepoint.ui.editor.zoomToFit" name="Zoom to Fit"/>
    <command id="org.kneepoint.ui.drawing" name="Drawing"/>
    <command id="org.kneepoint.ui.sizing" name="Sizing"/>
    <command id="org.kneepoint.ui.powerStage" name="Power Stage"/>
    <command id="org.kneepoint.ui.firmware" name="Firmware"/>
    <command id="org.kneepoint.ui.lightTheme" name="Light Theme"/>
    <command id="org.kneepoint.ui.darkTheme" name="Dark Theme"/>
    <command id="org.kneepoint.ui.welcome" name="Welcome"/>
    <command id="org.kneepoint.ui.keys" name="Keyboard and Mouse"/>
    <command id="org.kneepoint.ui.exportNetlist" name="Export SPICE Netlist"/>
    <command id="org.kneepoint.ui.exportTables" name="Export Tables"/>
    <command id="org.kneepoint.ui.editor.importWeather" name="Import Weather"/>
    <command id="org.kneepoint.ui.editor.importLoad" name="Import Load"/>
    <command id="org.kneepoint.ui.manual" name="Manual"/>
    <command id="org.kneepoint.ui.plugins" name="Plug-ins"/>
    <command id="org.kneepoint.ui.about" name="About Kneepoint"/>
  </extension>
  <!-- A scheme with no parent, so that none of the IDE's shortcuts is left over. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.kneepoint.ui.keys" name="Kneepoint"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+N" commandId="org.kneepoint.ui.new"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+O" commandId="org.kneepoint.ui.open"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+W" commandId="org.kneepoint.ui.close"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+Z" commandId="org.kneepoint.ui.undo"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+Y" commandId="org.kneepoint.ui.redo"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+M2+Z" commandId="org.kneepoint.ui.redo"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="F5" commandId="org.kneepoint.ui.run"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+R" commandId="org.kneepoint.ui.run"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M2+F5" commandId="org.kneepoint.ui.stop"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+M2+N" commandId="org.kneepoint.ui.editor.addCircuit"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+P" commandId="org.kneepoint.ui.panels.newPanel"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+8" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.panels.shade"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+D" commandId="org.kneepoint.ui.editor.duplicateCircuit"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+L" commandId="org.kneepoint.ui.editor.arrange"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+=" commandId="org.kneepoint.ui.editor.zoomIn"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+M2+=" commandId="org.kneepoint.ui.editor.zoomIn"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+NUMPAD_ADD" commandId="org.kneepoint.ui.editor.zoomIn"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+-" commandId="org.kneepoint.ui.editor.zoomOut"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+NUMPAD_SUBTRACT" commandId="org.kneepoint.ui.editor.zoomOut"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+0" commandId="org.kneepoint.ui.editor.zoomToFit"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+1" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+2" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.editor.outline"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+3" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.editor.properties"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+4" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.curves"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+5" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.energy"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+6" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.runs"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+7" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.editor.problems"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+9" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.scope"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+E" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.editor.events"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+T" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.sweep"/>
    </key>
    <key schemeId="org.kneepoint.ui.keys" sequence="F6" commandId="org.kneepoint.ui.drawing"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="F7" commandId="org.kneepoint.ui.sizing"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="F8" commandId="org.kneepoint.ui.powerStage"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="F9" commandId="org.kneepoint.ui.firmware"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="F1" commandId="org.kneepoint.ui.keys"/>
    <key schemeId="org.kneepoint.ui.keys" sequence="M2+F1" commandId="org.kneepoint.ui.manual"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="kneepoint.file" label="File" mnemonic="F">
        <command commandId="org.kneepoint.ui.new" label="New…" icon="icons/new.svg"/>
        <command commandId="org.kneepoint.ui.panels.newSystem" label="New Off-Grid System…" icon="icons/battery.svg"/>
        <command commandId="org.kneepoint.ui.open" label="Open…" icon="icons/open.svg"/>
        <menu label="Open Recent">
          <dynamic id="org.kneepoint.ui.recent" class="org.kneepoint.ui.shell.RecentMenu"/>
        </menu>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…"/>
        <command commandId="org.kneepoint.ui.close" label="Close"/>
        <separator name="group7" visible="true"/>
        <command commandId="org.kneepoint.ui.editor.exportDiagram" label="Export Diagram…"/>
        <command commandId="org.kneepoint.ui.exportReport" label="Export Report…"/>
        <command commandId="org.kneepoint.ui.exportTables" label="Export Tables…"/>
        <command commandId="org.kneepoint.ui.exportTrace" label="Export Trace…"/>
        <command commandId="org.kneepoint.ui.exportNetlist" label="Export SPICE Netlist…"/>
        <separator name="plugins" visible="true"/>
        <command commandId="org.kneepoint.ui.plugins" label="Plug-ins…"/>
        <separator name="group11" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit"/>
      </menu>
      <menu id="kneepoint.edit" label="Edit" mnemonic="E">
        <command commandId="org.kneepoint.ui.undo" label="Undo" icon="icons/undo.svg"/>
        <command commandId="org.kneepoint.ui.redo" label="Redo" icon="icons/redo.svg"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All"/>
      </menu>
      <menu id="kneepoint.design" label="Design" mnemonic="D">
        <command commandId="org.kneepoint.ui.run" label="Run" icon="icons/run.svg"/>
        <command commandId="org.kneepoint.ui.stop" label="Stop" icon="icons/stop.svg"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.kneepoint.ui.panels.newPanel" label="New Panel…" icon="icons/new-panel.svg"/>
        <command commandId="org.kneepoint.ui.editor.importWeather" label="Import Weather…" icon="icons/weather.svg"/>
        <command commandId="org.kneepoint.ui.editor.importLoad" label="Import Load…" icon="icons/import-load.svg"/>
        <command commandId="org.kneepoint.ui.editor.addCircuit" label="Add Circuit" icon="icons/add-circuit.svg"/>
        <command commandId="org.kneepoint.ui.editor.duplicateCircuit" label="Duplicate Circuit" icon="icons/duplicate.svg"/>
        <command commandId="org.kneepoint.ui.editor.arrange" label="Arrange" icon="icons/arrange.svg"/>
      </menu>
      <menu id="kneepoint.view" label="View" mnemonic="V">
        <menu label="Perspective" mnemonic="P">
          <command commandId="org.kneepoint.ui.drawing" label="Drawing" style="toggle"/>
          <command commandId="org.kneepoint.ui.sizing" label="Sizing" style="toggle"/>
          <command commandId="org.kneepoint.ui.powerStage" label="Power Stage" style="toggle"/>
          <command commandId="org.kneepoint.ui.firmware" label="Firmware" style="toggle"/>
        </menu>
        <command commandId="org.kneepoint.ui.editor.zoomIn" label="Zoom In" icon="icons/zoom-in.svg"/>
        <command commandId="org.kneepoint.ui.editor.zoomOut" label="Zoom Out" icon="icons/zoom-out.svg"/>
        <command commandId="org.kneepoint.ui.editor.zoomToFit" label="Zoom to Fit" icon="icons/zoom-fit.svg"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.window.activateEditor" label="Schematic" icon="icons/design.svg"/>
        <command commandId="org.eclipse.ui.views.showView" label="Outline" icon="icons/outline.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.editor.outline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties" icon="icons/properties.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.editor.properties"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Curves" icon="icons/curves.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.curves"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Energy" icon="icons/energy.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.energy"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Runs" icon="icons/runs.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.runs"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" icon="icons/problems.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.editor.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Shade" icon="icons/shade.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.panels.shade"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Battery" icon="icons/battery.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.panels.battery"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Scope" icon="icons/scope.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.scope"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Converter" icon="icons/converter.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.converter"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Loop" icon="icons/loop.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.loop"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Score" icon="icons/score.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.score"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Qualify" icon="icons/qualify.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.qualify"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Log" icon="icons/log.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.log"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Events" icon="icons/events.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.editor.events"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Sweep" icon="icons/sweep.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.kneepoint.ui.views.sweep"/>
        </command>
        <dynamic id="org.kneepoint.ui.pluginViews" class="org.kneepoint.ui.shell.PluginViewsMenu"/>
        <separator name="group6" visible="true"/>
        <command commandId="org.eclipse.ui.window.nextEditor" label="Next Design"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximize or Restore Part"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…"/>
        <separator name="group10" visible="true"/>
        <command commandId="org.kneepoint.ui.lightTheme" label="Light Theme"/>
        <command commandId="org.kneepoint.ui.darkTheme" label="Dark Theme"/>
      </menu>
      <menu id="kneepoint.help" label="Help" mnemonic="H">
        <command commandId="org.kneepoint.ui.welcome" label="Welcome" icon="icons/kneepoint.svg"/>
        <command commandId="org.kneepoint.ui.manual" label="Manual"/>
        <command commandId="org.kneepoint.ui.keys" label="Keyboard and Mouse"/>
        <command commandId="org.kneepoint.ui.about" label="About Kneepoint"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="kneepoint.toolbar">
        <command commandId="org.kneepoint.ui.new" label="New" tooltip="New" icon="icons/new.svg"/>
        <command commandId="org.kneepoint.ui.open" label="Open" tooltip="Open" icon="icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" tooltip="Save" icon="icons/save.svg"/>
        <separator name="history" visible="true"/>
        <command commandId="org.kneepoint.ui.undo" label="Undo" tooltip="Undo" icon="icons/undo.svg"/>
        <command commandId="org.kneepoint.ui.redo" label="Redo" tooltip="Redo" icon="icons/redo.svg"/>
        <separator name="schematic" visible="true"/>
        <command commandId="org.kneepoint.ui.panels.newPanel" label="New Panel" tooltip="A panel from the library, a datasheet or measurements" icon="icons/new-panel.svg" mode="FORCE_TEXT"/>
        <command commandId="org.kneepoint.ui.editor.addCircuit" label="Add Circuit" tooltip="Add Circuit" icon="icons/add-circuit.svg"/>
        <command commandId="org.kneepoint.ui.editor.duplicateCircuit" label="Duplicate Circuit" tooltip="Duplicate Circuit" icon="icons/duplicate.svg"/>
        <command commandId="org.kneepoint.ui.editor.arrange" label="Arrange" tooltip="Arrange" icon="icons/arrange.svg"/>
        <command commandId="org.kneepoint.ui.editor.zoomOut" label="Zoom Out" tooltip="Zoom Out" icon="icons/zoom-out.svg"/>
        <command commandId="org.kneepoint.ui.editor.zoomIn" label="Zoom In" tooltip="Zoom In" icon="icons/zoom-in.svg"/>
        <command commandId="org.kneepoint.ui.editor.zoomToFit" label="Zoom to Fit" tooltip="Zoom to Fit" icon="icons/zoom-fit.svg"/>
        <separator name="run" visible="true"/>
        <command commandId="org.kneepoint.ui.run" label="Run" tooltip="Run" icon="icons/run.svg" mode="FORCE_TEXT"/>
        <command commandId="org.kneepoint.ui.stop" label="Stop" tooltip="Stop" icon="icons/stop.svg" mode="FORCE_TEXT"/>
        <separator name="perspectives" visible="true"/>
        <command commandId="org.kneepoint.ui.drawing" id="org.kneepoint.ui.drawing.button" label="Drawing" tooltip="The schematic and its palette" style="toggle" mode="FORCE_TEXT"/>
        <command commandId="org.kneepoint.ui.sizing" id="org.kneepoint.ui.sizing.button" label="Sizing" tooltip="Energy, studies, shade and batteries" style="toggle" mode="FORCE_TEXT"/>
        <command commandId="org.kneepoint.ui.powerStage" id="org.kneepoint.ui.powerStage.button" label="Power Stage" tooltip="Losses, the loop and waveforms" style="toggle" mode="FORCE_TEXT"/>
        <command commandId="org.kneepoint.ui.firmware" id="org.kneepoint.ui.firmware.button" label="Firmware" tooltip="Traces, scenarios, the log and scores" style="toggle" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
