<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.kneepoint.ui.panels.shade" name="Shade" class="org.kneepoint.ui.panels.shade.ShadeView"
        icon="platform:/plugin/org.kneepoint.ui/icons/shade.svg"/>
    <view id="org.kneepoint.ui.panels.battery" name="Battery" class="org.kneepoint.ui.panels.battery.BatteryView"
        icon="platform:/plugin/org.kneepoint.ui/icons/battery.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.kneepoint.ui.panels.newSystem" class="org.kneepoint.ui.panels.offgrid.NewSystemHandler"/>
    <handler commandId="org.kneepoint.ui.panels.newPanel" class="org.kneepoint.ui.panels.wizard.NewPanelHandler"/>
  </extension>
</plugin>
