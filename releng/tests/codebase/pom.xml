<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>codebase-tests</artifactId>
  <description>Tests of the source tree: its architecture, its manifests and its Eclipse files.</description>
</project>
