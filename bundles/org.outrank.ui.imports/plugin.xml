<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.outrank.command.import" name="Import" categoryId="org.outrank.category"
        description="Read orders and machines, schedules, judgements or preferences from files"
        defaultHandler="org.outrank.ui.imports.ImportHandler"/>
    <!-- The buttons of the editor's pages know what they import. -->
    <command id="org.outrank.command.importInstance" name="Import Instance" categoryId="org.outrank.category"
        description="Add tasks and machines to schedule"
        defaultHandler="org.outrank.ui.imports.ImportHandler:INSTANCE"/>
    <command id="org.outrank.command.importTable" name="Import Schedules" categoryId="org.outrank.category"
        description="Add a table of schedules to the archive"
        defaultHandler="org.outrank.ui.imports.ImportHandler:SCHEDULES"/>
    <command id="org.outrank.command.pasteInstance" name="Paste Instance" categoryId="org.outrank.category"
        description="Add tasks and machines from cells copied in a spreadsheet"
        defaultHandler="org.outrank.ui.imports.ImportHandler:INSTANCE,paste"/>
    <command id="org.outrank.command.pasteTable" name="Paste Schedules" categoryId="org.outrank.category"
        description="Add schedules from cells copied in a spreadsheet"
        defaultHandler="org.outrank.ui.imports.ImportHandler:SCHEDULES,paste"/>
    <command id="org.outrank.command.importJudgements" name="Import Judgements" categoryId="org.outrank.category"
        description="Add judgements on archived schedules"
        defaultHandler="org.outrank.ui.imports.ImportHandler:JUDGEMENTS"/>
    <command id="org.outrank.command.importPreferences" name="Import Preferences" categoryId="org.outrank.category"
        description="Add a parameter set from JSON or OPSO.ini"
        defaultHandler="org.outrank.ui.imports.ImportHandler:PREFERENCES"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=org.outrank.import">
      <command commandId="org.outrank.command.import" label="Import..." mnemonic="I">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
