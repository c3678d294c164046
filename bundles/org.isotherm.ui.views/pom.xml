<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.isotherm.ui.views</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <!-- The Help view shows the manual, so this bundle has a pom. -->
    <resources>
      <resource>
        <directory>../../docs</directory>
        <targetPath>manual</targetPath>
        <includes><include>*.md</include></includes>
      </resource>
    </resources>
  </build>
</project>
