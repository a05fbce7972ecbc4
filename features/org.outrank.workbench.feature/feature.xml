<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.outrank.workbench.feature" label="Outrank Workbench" version="1.0.0.qualifier" provider-name="Outrank Workbench">
  <description>The study editor, wizards and views.</description>
  <includes id="org.outrank.core.feature" version="0.0.0"/>
  <plugin id="org.outrank.ui" version="0.0.0"/>
  <plugin id="org.outrank.ui.elicitation" version="0.0.0"/>
  <plugin id="org.outrank.ui.graph" version="0.0.0"/>
  <plugin id="org.outrank.ui.charts" version="0.0.0"/>
  <plugin id="org.outrank.ui.imports" version="0.0.0"/>
  <plugin id="org.outrank.ui.history" version="0.0.0"/>
  <plugin id="org.outrank.ui.experiment" version="0.0.0"/>
  <plugin id="org.outrank.ui.replan" version="0.0.0"/>
  <plugin id="org.outrank.ui.solving" version="0.0.0"/>
</feature>
