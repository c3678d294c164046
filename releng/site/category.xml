<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="add-ons" label="Isotherm add-ons"/>
  <feature id="org.isotherm.dice.feature"><category name="add-ons"/></feature>
</site>
