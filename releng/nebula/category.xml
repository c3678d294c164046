<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes the place of ../site/category.xml. -->
<site>
  <category-def name="add-ons" label="Isotherm add-ons"/>
  <feature id="org.isotherm.dice.feature"><category name="add-ons"/></feature>
  <feature id="org.isotherm.nebula.feature"><category name="add-ons"/></feature>
</site>
