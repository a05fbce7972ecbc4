<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.outrank.view.gantt" name="Gantt" category="org.outrank.views" icon="icons/gantt.svg"
        class="org.outrank.ui.charts.GanttView"/>
    <view id="org.outrank.view.tradeOffs" name="Trade-offs" category="org.outrank.views" icon="icons/trade-offs.svg"
        class="org.outrank.ui.charts.TradeOffsView"/>
  </extension>
</plugin>
