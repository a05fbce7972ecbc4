<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.outrank.workbench.feature"><category name="outrank"/></feature>
  <feature id="org.outrank.sirius.feature"><category name="outrank"/></feature>
  <category-def name="outrank" label="Outrank Workbench"/>
</site>
