<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.outrank.view.results" name="Results" category="org.outrank.views" icon="icons/results.svg"
        class="org.outrank.ui.solving.ResultsView"/>
    <view id="org.outrank.view.search" name="Search" category="org.outrank.views" icon="icons/search.svg"
        class="org.outrank.ui.solving.SearchView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.outrank.command.solve" name="Solve" description="Find the schedule that suits the preferences best"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.solving.SolveHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.outrank.command.solve" icon="icons/solve.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.outrank.menu.study?endof=solve">
      <command commandId="org.outrank.command.solve" label="Solve..." mnemonic="S"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.outrank.toolbar?endof=solve">
      <command commandId="org.outrank.command.solve" label="Solve" mode="FORCE_TEXT"
          tooltip="Find the schedule that suits the preferences best">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
