<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <e4view id="com.example.tracker.view" name="My Tracker" class="com.example.tracker.MyView"/>
  </extension>
</plugin>
