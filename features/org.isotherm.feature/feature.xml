<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.isotherm.feature" label="Isotherm" version="1.2.0.qualifier" provider-name="Isotherm">
  <plugin id="org.isotherm.numerics" version="0.0.0"/>
  <plugin id="org.isotherm.data" version="0.0.0"/>
  <plugin id="org.isotherm.values" version="0.0.0"/>
  <plugin id="org.isotherm.macro" version="0.0.0"/>
  <plugin id="org.isotherm.model" version="0.0.0"/>
  <plugin id="org.isotherm.results" version="0.0.0"/>
  <plugin id="org.isotherm.solver" version="0.0.0"/>
  <plugin id="org.isotherm.data.steps" version="0.0.0"/>
  <plugin id="org.isotherm.macro.steps" version="0.0.0"/>
  <plugin id="org.isotherm.regional" version="0.0.0"/>
  <plugin id="org.isotherm.regional.steps" version="0.0.0"/>
  <plugin id="org.isotherm.health" version="0.0.0"/>
  <plugin id="org.isotherm.health.steps" version="0.0.0"/>
  <plugin id="org.isotherm.damage" version="0.0.0"/>
  <plugin id="org.isotherm.damage.steps" version="0.0.0"/>
  <plugin id="org.isotherm.panel" version="0.0.0"/>
  <plugin id="org.isotherm.panel.steps" version="0.0.0"/>
  <plugin id="org.isotherm.valuation" version="0.0.0"/>
  <plugin id="org.isotherm.valuation.steps" version="0.0.0"/>
  <plugin id="org.isotherm.links.steps" version="0.0.0"/>
  <plugin id="org.isotherm.extras" version="0.0.0"/>
  <plugin id="org.isotherm.cli" version="0.0.0"/>
  <plugin id="org.isotherm.ui" version="0.0.0"/>
  <plugin id="org.isotherm.ui.editors" version="0.0.0"/>
  <plugin id="org.isotherm.ui.views" version="0.0.0"/>
  <plugin id="org.isotherm.app" version="0.0.0"/>

  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.isotherm.grid.imports" version="0.0.0"/>
  <plugin id="org.isotherm.hdf.imports" version="0.0.0"/>
  <plugin id="org.isotherm.pdf.imports" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.ui.views.log" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>

  <!-- The parts of p2 that are found as services and extensions. -->
  <plugin id="org.eclipse.core.net" version="0.0.0"/>
  <plugin id="org.eclipse.ecf.provider.filetransfer" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.frameworkadmin.equinox" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.metadata.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.eclipse" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.natives" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.ui.sdk" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator.manipulator" version="0.0.0"/>
</feature>
