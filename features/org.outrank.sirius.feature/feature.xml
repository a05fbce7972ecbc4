<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.outrank.sirius.feature" label="Outrank Diagrams for Sirius" version="1.0.0.qualifier" provider-name="Outrank Workbench">
  <description>Outranking and judgement diagrams. Needs Eclipse Sirius 7.4.</description>
  <includes id="org.outrank.core.feature" version="0.0.0"/>
  <plugin id="org.outrank.sirius" version="0.0.0"/>
</feature>
