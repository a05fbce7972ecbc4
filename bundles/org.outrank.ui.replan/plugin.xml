<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.outrank.command.replan" name="Re-plan" description="Repair the plan with as little change as possible"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.replan.ReplanHandler"/>
    <command id="org.outrank.command.improve" name="Improve" description="Solve again around the pins of the selected schedule"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.replan.ImproveHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.outrank.command.replan" icon="icons/replan.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.outrank.menu.study?after=tools">
      <command commandId="org.outrank.command.replan" label="Re-plan..." mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.outrank.toolbar?endof=replan">
      <command commandId="org.outrank.command.replan" label="Re-plan" mode="FORCE_TEXT"
          tooltip="Repair the plan with as little change as possible">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
