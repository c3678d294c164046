<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="useProduct" value="false"/>
  <stringAttribute key="application" value="org.isotherm.cli.application"/>
  <stringAttribute key="location" value="${workspace_loc}/../isotherm-command-line"/>
  <stringAttribute key="org.eclipse.jdt.launching.WORKING_DIRECTORY" value="${workspace_loc}"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-nosplash -consoleLog :run :example:quickstart"/>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="default" value="false"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="automaticValidate" value="true"/>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <setAttribute key="selected_features">
    <setEntry value="org.isotherm.feature:default"/>
  </setAttribute>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Djava.awt.headless=true"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
</launchConfiguration>
