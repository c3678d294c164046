<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>test-support</artifactId>
  <description>JUnit and the reference data, for the tests of every bundle.</description>
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
  </dependencies>
</project>
