<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="modules" name="Study modules" schema="schema/modules.exsd"/>
  <extension point="org.isotherm.solver.modules">
    <module class="org.isotherm.solver.analysis.AnalysisModule" rank="90"/>
  </extension>
</plugin>
