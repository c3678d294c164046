<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.isotherm.app.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Isotherm" application="org.isotherm.app.application">
      <property name="appName" value="Isotherm"/>
      <property name="windowImages" value="icons/isotherm-32.png,icons/isotherm-128.png"/>
      <property name="aboutImage" value="icons/isotherm-128.png"/>
      <property name="aboutText" value="Isotherm 1.1&#10;&#10;A workbench for the economics of climate change.&#10;&#10;Free software under the Eclipse Public License 2.0. Each study and report credits its own data and methods."/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.isotherm.app.perspective" name="Isotherm" class="org.isotherm.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <!-- Other bundles put their pages under this id. -->
    <page id="org.eclipse.ui.preferencePages.Workbench" name="General" class="org.isotherm.app.GeneralPage"/>
    <page id="org.eclipse.ui.preferencePages.Keys" name="Keys" class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
  </extension>
  <!-- A handler with a condition wins over p2's own, which has none. -->
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.equinox.p2.ui.sdk.install" class="org.isotherm.app.InstallHandler">
      <activeWhen>
        <with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <menu id="new" label="New" mnemonic="N">
          <command commandId="org.isotherm.ui.wizard" label="Study from Your Files…"/>
          <command commandId="org.isotherm.ui.new" label="Empty Study"/>
          <command commandId="org.isotherm.ui.newFromData" label="Study from a Data File…"/>
          <menu id="examples" label="Copy of an Example" mnemonic="E">
            <dynamic id="org.isotherm.ui.examples" class="org.isotherm.ui.commands.ListedItems:examples"/>
          </menu>
          <separator name="additions" visible="true"/>
        </menu>
        <command commandId="org.isotherm.ui.open" label="Open Study…"/>
        <menu id="recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.isotherm.ui.recent" class="org.isotherm.ui.commands.ListedItems:recent"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…"/>
        <command commandId="org.isotherm.ui.revert"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.isotherm.ui.importData" label="Import Data…"/>
        <command commandId="org.isotherm.ui.exportResults" label="Write Report and Results…"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.isotherm.ui.duplicate"/>
        <command commandId="org.isotherm.ui.rename" label="Rename…"/>
        <command commandId="org.isotherm.ui.delete"/>
        <separator name="find" visible="true"/>
        <command commandId="org.isotherm.ui.find"/>
      </menu>
      <menu id="study" label="Study" mnemonic="S">
        <command commandId="org.isotherm.ui.addNext" label="Add Next Step…"/>
        <command commandId="org.isotherm.ui.add" label="Add a Step…"/>
        <dynamic id="org.isotherm.ui.parts" class="org.isotherm.ui.commands.ListedItems:parts"/>
        <separator name="order" visible="true"/>
        <command commandId="org.isotherm.ui.moveUp"/>
        <command commandId="org.isotherm.ui.moveDown"/>
        <command commandId="org.isotherm.ui.group" label="Put under a Heading…"/>
        <command commandId="org.isotherm.ui.markMain"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.isotherm.ui.openWide"/>
      </menu>
      <menu id="run" label="Run" mnemonic="R">
        <command commandId="org.isotherm.ui.run"/>
        <command commandId="org.isotherm.ui.runAll"/>
        <command commandId="org.isotherm.ui.runAgain"/>
        <command commandId="org.isotherm.ui.cancel"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.isotherm.ui.live" style="toggle"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Result">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.isotherm.ui.result"/>
        </command>
        <command commandId="org.isotherm.ui.newResult"/>
        <command commandId="org.eclipse.ui.views.showView" label="Problems">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.isotherm.ui.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Progress">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProgressView"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Studies">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.isotherm.ui.navigator"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Error Log">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.pde.runtime.LogView"/>
        </command>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.quickAccess" label="Quick Access"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Perspective…"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…"/>
      </menu>
      <!-- Not "help", to which p2 adds its own items. -->
      <menu id="org.isotherm.ui.helpMenu" label="Help" mnemonic="H">
        <command commandId="org.isotherm.ui.welcome"/>
        <command commandId="org.isotherm.ui.help"/>
        <command commandId="org.isotherm.ui.manual"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install New Software…"/>
        <command commandId="org.eclipse.equinox.p2.ui.sdk.installationDetails" label="Installed Software…"/>
        <separator name="about" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Isotherm" icon="platform:/plugin/org.isotherm.ui/icons/study.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.isotherm.ui.tools">
        <command commandId="org.isotherm.ui.add" label="Add" id="org.isotherm.ui.add.tool" icon="platform:/plugin/org.isotherm.ui/icons/add.svg" mode="FORCE_TEXT"/>
        <separator name="run" visible="true"/>
        <command commandId="org.isotherm.ui.run" label="Run" id="org.isotherm.ui.run.tool" icon="platform:/plugin/org.isotherm.ui/icons/run.svg" mode="FORCE_TEXT"/>
        <separator name="runAll" visible="true"/>
        <command commandId="org.isotherm.ui.runAll" label="Run All" id="org.isotherm.ui.runAll.tool" icon="platform:/plugin/org.isotherm.ui/icons/run-all.svg" mode="FORCE_TEXT"/>
        <separator name="cancel" visible="true"/>
        <command commandId="org.isotherm.ui.cancel" label="Cancel" id="org.isotherm.ui.cancel.tool" icon="platform:/plugin/org.isotherm.ui/icons/cancel.svg" mode="FORCE_TEXT"/>
        <separator name="live" visible="true"/>
        <command commandId="org.isotherm.ui.live" label="Live" id="org.isotherm.ui.live.tool" icon="platform:/plugin/org.isotherm.ui/icons/live.svg" mode="FORCE_TEXT" style="toggle"/>
        <separator name="exportResults" visible="true"/>
        <command commandId="org.isotherm.ui.exportResults" label="Report" id="org.isotherm.ui.exportResults.tool" icon="platform:/plugin/org.isotherm.ui/icons/export.svg" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
  <!-- A scheme without a parent, so that none of the IDE's keys apply. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.isotherm.keys" name="Isotherm"/>
    <key schemeId="org.isotherm.keys" sequence="M1+N" commandId="org.isotherm.ui.new"/>
    <key schemeId="org.isotherm.keys" sequence="M1+M2+N" commandId="org.isotherm.ui.wizard"/>
    <key schemeId="org.isotherm.keys" sequence="M1+O" commandId="org.isotherm.ui.open"/>
    <key schemeId="org.isotherm.keys" sequence="M1+I" commandId="org.isotherm.ui.importData"/>
    <key schemeId="org.isotherm.keys" sequence="M1+E" commandId="org.isotherm.ui.exportResults"/>
    <key schemeId="org.isotherm.keys" sequence="F2" commandId="org.isotherm.ui.rename"/>
    <key schemeId="org.isotherm.keys" sequence="M1+D" commandId="org.isotherm.ui.duplicate"/>
    <key schemeId="org.isotherm.keys" sequence="M1+F" commandId="org.isotherm.ui.find"/>
    <key schemeId="org.isotherm.keys" sequence="F9" commandId="org.isotherm.ui.run"/>
    <key schemeId="org.isotherm.keys" sequence="M2+F9" commandId="org.isotherm.ui.runAll"/>
    <key schemeId="org.isotherm.keys" sequence="M1+." commandId="org.isotherm.ui.cancel"/>
    <key schemeId="org.isotherm.keys" sequence="M1+L" commandId="org.isotherm.ui.live"/>
    <key schemeId="org.isotherm.keys" sequence="M1+M2+A" commandId="org.isotherm.ui.add"/>
    <key schemeId="org.isotherm.keys" sequence="M3+ARROW_UP" commandId="org.isotherm.ui.moveUp"/>
    <key schemeId="org.isotherm.keys" sequence="M3+ARROW_DOWN" commandId="org.isotherm.ui.moveDown"/>
    <key schemeId="org.isotherm.keys" sequence="F3" commandId="org.isotherm.ui.openWide"/>
    <key schemeId="org.isotherm.keys" sequence="F1" commandId="org.isotherm.ui.help"/>
    <key schemeId="org.isotherm.keys" sequence="M1+3" commandId="org.eclipse.ui.window.quickAccess"/>
    <key schemeId="org.isotherm.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.isotherm.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.isotherm.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.isotherm.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.isotherm.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.isotherm.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.isotherm.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.isotherm.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.isotherm.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
  </extension>
</plugin>
