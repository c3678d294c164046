<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="renderers" name="Figure renderers" schema="schema/renderers.exsd"/>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.isotherm.ui.input" class="org.isotherm.ui.session.StudyInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.isotherm.ui.category" name="Isotherm"/>
    <command id="org.isotherm.ui.revert" name="Revert" description="Drop all edits since the study was last saved" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.add" name="Add a Step" description="Choose a step or a preset to add" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.addNext" name="Add Next Step" description="Add a step that uses the selected one" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.wizard" name="New Study from Your Files" description="Answer a question from your own files" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.importData" name="Import Data" description="Add a dataset that reads a file" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.rename" name="Rename" description="Rename the selected step or part" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.duplicate" name="Duplicate" description="Duplicate the selected steps or parts" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.delete" name="Delete" description="Delete the selected steps or parts" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.moveUp" name="Move Up" description="Move the selected step or part up" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.moveDown" name="Move Down" description="Move the selected step or part down" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.group" name="Put under a Heading" description="Group the selected steps in the tree" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.markMain" name="Mark or Unmark as a Main Result" description="Choose what the report leads with" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.openWide" name="Open in the Whole Width" description="Open the selected step in a tab of its own" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.find" name="Find a Step" description="Search the steps and their values" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.run" name="Run" description="Run the selected steps and what they need" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.runAll" name="Run All" description="Run every step that has no current result" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.runAgain" name="Run without Kept Results" description="Work out again what was read from the kept results" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.exportResults" name="Write Report and Results" description="Run every step, and write the report, tables and figures to a folder" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.new" name="New Study" description="Start an empty study" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.newFromData" name="New Study from a Data File" description="Start a study that reads a file" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.open" name="Open Study" description="Open a study file" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.welcome" name="Welcome" description="Show the examples and recent studies" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.cancel" name="Cancel" description="Cancel the run" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.live" name="Live Mode" description="Show sliders, and rerun the results in view at every change" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.help" name="Help for the Selection" description="Show the method and parameters of the selected step" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.manual" name="Manual" description="Show the contents of the manual" categoryId="org.isotherm.ui.category"/>
    <command id="org.isotherm.ui.newResult" name="New Pinned Result" description="Keep the selected result in a view of its own" categoryId="org.isotherm.ui.category"/>
  </extension>
  <!-- Dialogs keep their own undo, copy and paste. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.isotherm.ui.inWindow">
      <with variable="activeContexts"><iterate operator="or"><equals value="org.eclipse.ui.contexts.window"/></iterate></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.isotherm.ui.revert" class="org.isotherm.ui.commands.StudyHandler:revert"/>
    <handler commandId="org.isotherm.ui.add" class="org.isotherm.ui.commands.StudyHandler:add"/>
    <handler commandId="org.isotherm.ui.addNext" class="org.isotherm.ui.commands.StudyHandler:addNext"/>
    <handler commandId="org.isotherm.ui.wizard" class="org.isotherm.ui.commands.WindowHandler:wizard"/>
    <handler commandId="org.isotherm.ui.importData" class="org.isotherm.ui.commands.StudyHandler:importData"/>
    <handler commandId="org.isotherm.ui.rename" class="org.isotherm.ui.commands.StudyHandler:rename"/>
    <handler commandId="org.isotherm.ui.duplicate" class="org.isotherm.ui.commands.StudyHandler:duplicate"/>
    <handler commandId="org.isotherm.ui.delete" class="org.isotherm.ui.commands.StudyHandler:delete"/>
    <handler commandId="org.isotherm.ui.moveUp" class="org.isotherm.ui.commands.StudyHandler:moveUp"/>
    <handler commandId="org.isotherm.ui.moveDown" class="org.isotherm.ui.commands.StudyHandler:moveDown"/>
    <handler commandId="org.isotherm.ui.group" class="org.isotherm.ui.commands.StudyHandler:group"/>
    <handler commandId="org.isotherm.ui.markMain" class="org.isotherm.ui.commands.StudyHandler:markMain"/>
    <handler commandId="org.isotherm.ui.openWide" class="org.isotherm.ui.commands.StudyHandler:openWide"/>
    <handler commandId="org.isotherm.ui.find" class="org.isotherm.ui.commands.StudyHandler:find"/>
    <handler commandId="org.isotherm.ui.run" class="org.isotherm.ui.commands.StudyHandler:run"/>
    <handler commandId="org.isotherm.ui.runAll" class="org.isotherm.ui.commands.StudyHandler:runAll"/>
    <handler commandId="org.isotherm.ui.runAgain" class="org.isotherm.ui.commands.StudyHandler:runAgain"/>
    <handler commandId="org.isotherm.ui.exportResults" class="org.isotherm.ui.commands.StudyHandler:exportResults"/>
    <handler commandId="org.isotherm.ui.new" class="org.isotherm.ui.commands.WindowHandler:new"/>
    <handler commandId="org.isotherm.ui.newFromData" class="org.isotherm.ui.commands.WindowHandler:newFromData"/>
    <handler commandId="org.isotherm.ui.open" class="org.isotherm.ui.commands.WindowHandler:open"/>
    <handler commandId="org.isotherm.ui.welcome" class="org.isotherm.ui.commands.WindowHandler:welcome"/>
    <handler commandId="org.isotherm.ui.cancel" class="org.isotherm.ui.commands.WindowHandler:cancel"/>
    <handler commandId="org.isotherm.ui.live" class="org.isotherm.ui.commands.LiveHandler"/>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.isotherm.ui.commands.StudyHandler:undo">
      <activeWhen><reference definitionId="org.isotherm.ui.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.isotherm.ui.commands.StudyHandler:redo">
      <activeWhen><reference definitionId="org.isotherm.ui.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.isotherm.ui.commands.WindowHandler:copy">
      <activeWhen><reference definitionId="org.isotherm.ui.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.isotherm.ui.commands.WindowHandler:paste">
      <activeWhen><reference definitionId="org.isotherm.ui.inWindow"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.isotherm.ui.steps">
      <command commandId="org.isotherm.ui.run"/>
      <command commandId="org.isotherm.ui.openWide"/>
      <separator name="add" visible="true"/>
      <command commandId="org.isotherm.ui.addNext" label="Add Next Step…"/>
      <command commandId="org.isotherm.ui.add" label="Add a Step…"/>
      <dynamic id="org.isotherm.ui.parts" class="org.isotherm.ui.commands.ListedItems:parts"/>
      <separator name="edit" visible="true"/>
      <command commandId="org.eclipse.ui.edit.copy"/>
      <command commandId="org.eclipse.ui.edit.paste"/>
      <command commandId="org.isotherm.ui.duplicate"/>
      <command commandId="org.isotherm.ui.rename" label="Rename…"/>
      <command commandId="org.isotherm.ui.delete"/>
      <separator name="order" visible="true"/>
      <command commandId="org.isotherm.ui.moveUp"/>
      <command commandId="org.isotherm.ui.moveDown"/>
      <command commandId="org.isotherm.ui.group" label="Put under a Heading…"/>
      <command commandId="org.isotherm.ui.markMain"/>
      <separator name="additions" visible="true"/>
      <command commandId="org.isotherm.ui.help"/>
    </menuContribution>
  </extension>
</plugin>
