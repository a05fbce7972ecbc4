<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.outrank.perspective" name="Outrank" class="org.outrank.ui.OutrankPerspective" icon="icons/study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.outrank.views" name="Outrank"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.outrank.editor" name="Outrank Study Editor" extensions="outrank" default="true" icon="icons/study.svg"
        class="org.outrank.ui.editor.StudyEditor" matchingStrategy="org.outrank.ui.editor.SameStudyFile"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.outrank.studyInput" class="org.outrank.ui.editor.StudyInputFactory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.outrank.category" name="Outrank"/>
    <command id="org.outrank.command.newStudy" name="New Study" description="Start an empty study"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.editor.OpenHandler"/>
    <command id="org.outrank.command.openStudy" name="Open Study" description="Open a study file"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.editor.OpenHandler"/>
    <command id="org.outrank.command.showStudy" name="Show Study" description="Bring the study's editor to the front"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.editor.EditorHandler:show"/>
    <command id="org.outrank.command.openExample" name="Open Example Study" description="Open the synthetic freight study"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.editor.OpenHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.outrank.command.newStudy" icon="icons/new.svg"/>
    <image commandId="org.outrank.command.openStudy" icon="icons/open.svg"/>
    <image commandId="org.outrank.command.openExample" icon="icons/study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.save" class="org.outrank.ui.editor.EditorHandler:save">
      <activeWhen><reference definitionId="org.outrank.inStudyView"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.saveAs" class="org.outrank.ui.editor.EditorHandler:saveAs">
      <activeWhen><reference definitionId="org.outrank.inStudyView"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.close" class="org.outrank.ui.editor.EditorHandler:close">
      <activeWhen><reference definitionId="org.outrank.inStudyView"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="org.outrank.ui.EditHandler">
      <activeWhen><reference definitionId="org.outrank.inTable"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.outrank.ui.EditHandler">
      <activeWhen><reference definitionId="org.outrank.inTable"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.outrank.ui.EditHandler">
      <activeWhen><reference definitionId="org.outrank.inTable"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="org.outrank.ui.EditHandler">
      <activeWhen><reference definitionId="org.outrank.inTable"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.outrank.ui.editor.UndoHandler">
      <activeWhen><reference definitionId="org.outrank.inStudyPart"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.outrank.ui.editor.UndoHandler:redo">
      <activeWhen><reference definitionId="org.outrank.inStudyPart"/></activeWhen>
    </handler>
  </extension>

  <!-- In an IDE, nothing shows or takes a key until the user turns to a study. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.outrank.inStudyPart">
      <or>
        <with variable="activePart"><instanceof value="org.outrank.ui.editor.StudyEditor"/></with>
        <with variable="activePartId"><equals value="org.outrank.view.welcome"/></with>
        <reference definitionId="org.outrank.inStudyView"/>
      </or>
    </definition>
    <definition id="org.outrank.inStudyView">
      <or>
        <with variable="activePart"><instanceof value="org.outrank.ui.StudyView"/></with>
        <!-- It follows no study, but covers the editor as the others do. -->
        <with variable="activePartId"><equals value="org.outrank.view.experiment"/></with>
      </or>
    </definition>
    <definition id="org.outrank.inTable">
      <with variable="activeFocusControlId"><equals value="org.outrank.table"/></with>
    </definition>
    <definition id="org.outrank.atWork">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.outrank.perspective"/></with>
        <with variable="activeEditorId"><equals value="org.outrank.editor"/></with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.outrank.command.newStudy" mnemonic="N">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </command>
      <command commandId="org.outrank.command.openStudy" label="Open Study..." mnemonic="O">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </command>
      <menu id="org.outrank.menu.recent" label="Open Recent Study" mnemonic="R">
        <dynamic id="org.outrank.recentFiles" class="org.outrank.ui.editor.RecentFilesMenu"/>
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </menu>
      <command commandId="org.outrank.command.openExample" mnemonic="p">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <separator name="org.outrank.import" visible="false"/>
      <separator name="org.outrank.history" visible="false"/>
      <menu id="org.outrank.menu.export" label="Export" mnemonic="E">
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.outrank.menu.study" label="Study" mnemonic="S">
        <separator name="elicit"/>
        <separator name="solve" visible="true"/>
        <separator name="tools" visible="true"/>
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.outrank.toolbar" label="Study">
        <separator name="elicit"/>
        <separator name="solve" visible="true"/>
        <separator name="replan" visible="true"/>
        <separator name="tools" visible="false"/>
        <visibleWhen><reference definitionId="org.outrank.atWork"/></visibleWhen>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
