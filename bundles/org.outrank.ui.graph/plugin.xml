<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.outrank.view.graph" name="Graph" category="org.outrank.views"
          class="org.outrank.ui.graph.GraphView" icon="icons/graph.svg"/>
    <view id="org.outrank.view.why" name="Why" category="org.outrank.views"
          class="org.outrank.ui.graph.WhyView" icon="icons/why.svg"/>
    <view id="org.outrank.view.credibility" name="Credibility" category="org.outrank.views"
          class="org.outrank.ui.graph.CredibilityView" icon="icons/credibility.svg"/>
    <view id="org.outrank.view.whatIf" name="What If" category="org.outrank.views"
          class="org.outrank.ui.graph.WhatIfView" icon="icons/what-if.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.outrank.command.exportGraph" name="Export Graph"
             description="Write the relation graph as SVG, PNG, DOT or GraphML"
             categoryId="org.outrank.category" defaultHandler="org.outrank.ui.graph.ExportGraphHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.outrank.command.exportGraph" icon="icons/graph.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.outrank.menu.export">
      <command commandId="org.outrank.command.exportGraph" label="Graph..." mnemonic="G"/>
    </menuContribution>
  </extension>
</plugin>
