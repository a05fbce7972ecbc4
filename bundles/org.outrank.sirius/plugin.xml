<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Only Sirius reads these points, so without it the bundle offers nothing and no class of it is loaded. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.outrank.sirius" name="Outrank" class="org.outrank.sirius.ViewpointComponent"/>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.outrank.sirius.session.SessionListenerFactory"/>
  </extension>
  <extension point="org.eclipse.sirius.resourceStrategy">
    <resourceStrategy class="org.outrank.sirius.session.BackupStrategyFactory"/>
  </extension>
</plugin>
