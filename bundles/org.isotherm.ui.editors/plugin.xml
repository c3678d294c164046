<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.isotherm.ui.study" name="Study" icon="platform:/plugin/org.isotherm.ui/icons/study.svg"
        class="org.isotherm.ui.editors.StudyEditor"/>
    <editor id="org.isotherm.ui.dataset" name="Dataset" icon="platform:/plugin/org.isotherm.ui/icons/dataset.svg"
        class="org.isotherm.ui.editors.DatasetEditor"/>
    <editor id="org.isotherm.ui.estimation" name="Estimation" icon="platform:/plugin/org.isotherm.ui/icons/estimation.svg"
        class="org.isotherm.ui.editors.EstimationEditor"/>
    <editor id="org.isotherm.ui.scenario" name="Scenario" icon="platform:/plugin/org.isotherm.ui/icons/scenario.svg"
        class="org.isotherm.ui.editors.ScenarioEditor"/>
    <editor id="org.isotherm.ui.welcome" name="Welcome" icon="platform:/plugin/org.isotherm.ui/icons/study.svg"
        class="org.isotherm.ui.editors.WelcomePage"/>
  </extension>
</plugin>
