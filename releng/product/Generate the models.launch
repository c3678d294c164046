<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.jdt.launching.localJavaApplication">
  <stringAttribute key="org.eclipse.jdt.launching.PROJECT_ATTR" value="codegen"/>
  <stringAttribute key="org.eclipse.jdt.launching.MAIN_TYPE" value="org.isotherm.codegen.ModelGenerator"/>
  <stringAttribute key="org.eclipse.jdt.launching.CLASSPATH_PROVIDER" value="org.eclipse.m2e.launchconfig.classpathProvider"/>
  <stringAttribute key="org.eclipse.debug.core.ATTR_REFRESH_SCOPE" value="${workspace}"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="&quot;${project_loc:org.isotherm.damage.steps}&quot; &quot;${project_loc:org.isotherm.data.steps}&quot; &quot;${project_loc:org.isotherm.dice}&quot; &quot;${project_loc:org.isotherm.health.steps}&quot; &quot;${project_loc:org.isotherm.links.steps}&quot; &quot;${project_loc:org.isotherm.macro.steps}&quot; &quot;${project_loc:org.isotherm.model}&quot; &quot;${project_loc:org.isotherm.panel.steps}&quot; &quot;${project_loc:org.isotherm.regional.steps}&quot; &quot;${project_loc:org.isotherm.solver}&quot; &quot;${project_loc:org.isotherm.valuation.steps}&quot;"/>
</launchConfiguration>
