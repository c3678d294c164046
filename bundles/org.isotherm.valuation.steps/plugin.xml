<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.isotherm.solver.modules">
    <module class="org.isotherm.valuation.steps.ValuationModule" rank="55"/>
  </extension>
</plugin>
