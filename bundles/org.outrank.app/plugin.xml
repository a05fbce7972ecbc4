<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.outrank.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Outrank Workbench" application="org.outrank.app.application">
      <property name="appName" value="Outrank Workbench"/>
      <property name="windowImages" value="icons/logo16.svg,icons/logo32.svg,icons/logo64.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.outrank.app.keys" name="Outrank" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.outrank.app.keys" sequence="M1+N" commandId="org.outrank.command.newStudy"/>
    <key schemeId="org.outrank.app.keys" sequence="M1+O" commandId="org.outrank.command.openStudy"/>
    <key schemeId="org.outrank.app.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.outrank.app.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.outrank.app.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=save.ext">
      <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
      <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A"/>
      <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=fileEnd">
      <command commandId="org.eclipse.ui.file.exit" id="quit" mnemonic="x"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.outrank.app.toolbar">
      <command commandId="org.outrank.command.newStudy"/>
      <command commandId="org.outrank.command.openStudy"/>
      <command commandId="org.eclipse.ui.file.save"/>
      <command commandId="org.eclipse.ui.edit.undo"/>
      <command commandId="org.eclipse.ui.edit.redo"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit">
      <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
      <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
    </menuContribution>
  </extension>
</plugin>
