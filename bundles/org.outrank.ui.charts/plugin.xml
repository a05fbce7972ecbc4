<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.outrank.view.gantt" name="Gantt" category="org.outrank.views" icon="icons/gantt.svg"
        class="org.outrank.ui.charts.GanttView"/>
    <view id="org.outrank.view.tradeOffs" name="Trade-offs" category="org.outrank.views" icon="icons/trade-offs.svg"
        class="org.outrank.ui.charts.TradeOffsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.outrank.command.report" name="Export Report" description="Write the study as one printable HTML file"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.charts.ReportHandler"/>
    <command id="org.outrank.command.dispatchList" name="Export Dispatch List"
        description="Write who does what, and when, as CSV or xlsx"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.charts.DispatchListHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.outrank.command.report" icon="icons/report.svg"/>
    <image commandId="org.outrank.command.dispatchList" icon="icons/gantt.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.outrank.menu.export">
      <command commandId="org.outrank.command.report" label="Report..." mnemonic="R"/>
      <command commandId="org.outrank.command.dispatchList" label="Dispatch List..." mnemonic="D"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.outrank.toolbar?endof=tools">
      <command commandId="org.outrank.command.report" label="Report" mode="FORCE_TEXT"
          tooltip="Write the study as one printable HTML file">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
