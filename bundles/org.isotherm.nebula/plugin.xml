<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.isotherm.ui.renderers">
    <renderer class="org.isotherm.nebula.NebulaRenderer"/>
  </extension>
</plugin>
