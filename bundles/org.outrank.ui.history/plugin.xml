<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.outrank.command.history" name="Import Trip History"
        description="Estimate today's instance from past trips"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.history.HistoryHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=org.outrank.history">
      <command commandId="org.outrank.command.history" label="Import Trip History..." mnemonic="H">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
