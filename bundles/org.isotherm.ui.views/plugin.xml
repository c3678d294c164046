<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.isotherm.ui.result" name="Result" icon="platform:/plugin/org.isotherm.ui/icons/scenario.svg"
        class="org.isotherm.ui.views.ResultView" allowMultiple="true"/>
    <view id="org.isotherm.ui.navigator" name="Studies" icon="platform:/plugin/org.isotherm.ui/icons/folder.svg"
        class="org.isotherm.ui.views.NavigatorView"/>
    <view id="org.isotherm.ui.problems" name="Problems" icon="platform:/plugin/org.isotherm.ui/icons/problem.svg"
        class="org.isotherm.ui.views.ProblemsView"/>
    <view id="org.isotherm.ui.help" name="Help" icon="platform:/plugin/org.isotherm.ui/icons/help.svg"
        class="org.isotherm.ui.views.help.HelpView"/>
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" icon="platform:/plugin/org.isotherm.ui/icons/run.svg"
        class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.isotherm.ui.help" class="org.isotherm.ui.views.ViewHandler:help"/>
    <handler commandId="org.isotherm.ui.manual" class="org.isotherm.ui.views.ViewHandler:manual"/>
    <handler commandId="org.isotherm.ui.newResult" class="org.isotherm.ui.views.ViewHandler:newResult"/>
  </extension>
</plugin>
