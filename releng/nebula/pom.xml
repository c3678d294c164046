<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>nebula</artifactId>
  <packaging>pom</packaging>
  <description>Builds the add-on whose libraries are not on Maven Central, from the p2 sites that have them.</description>
  <modules>
    <module>../../bundles/org.isotherm.nebula</module>
    <module>../../features/org.isotherm.nebula.feature</module>
  </modules>
  <repositories>
    <repository><id>nebula</id><layout>p2</layout><url>${nebula.site}</url></repository>
    <repository><id>draw2d</id><layout>p2</layout><url>${draw2d.site}</url></repository>
  </repositories>
</project>
