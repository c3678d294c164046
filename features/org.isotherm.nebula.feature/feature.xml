<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.isotherm.nebula.feature" label="Nebula charts" version="1.2.0.qualifier" provider-name="Isotherm">
  <description>Draws result charts on Eclipse Nebula's XYGraph, with its toolbar for zooming, panning, annotations and snapshots.</description>
  <plugin id="org.isotherm.nebula" version="0.0.0"/>
  <plugin id="org.eclipse.nebula.visualization.xygraph" version="0.0.0"/>
  <plugin id="org.eclipse.draw2d" version="0.0.0"/>
</feature>
