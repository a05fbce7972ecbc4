<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.outrank.view.experiment" name="Experiment" category="org.outrank.views" icon="icons/experiment.svg"
        class="org.outrank.ui.experiment.ExperimentView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.outrank.command.experiment" name="Compare Solvers" description="Run an experiment that compares solvers"
        categoryId="org.outrank.category" defaultHandler="org.outrank.ui.experiment.ExperimentHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.outrank.command.experiment" icon="icons/experiment.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.outrank.menu.study?endof=tools">
      <command commandId="org.outrank.command.experiment" label="Compare Solvers..." mnemonic="m"/>
    </menuContribution>
  </extension>
</plugin>
