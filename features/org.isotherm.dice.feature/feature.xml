<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.isotherm.dice.feature" label="DICE-2016R" version="1.2.0.qualifier" provider-name="Isotherm">
  <description>Nordhaus's model of growth and climate, with baseline, optimal and capped runs and their social cost of carbon.</description>
  <plugin id="org.isotherm.dice" version="0.0.0"/>
</feature>
