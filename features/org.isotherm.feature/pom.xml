<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.isotherm.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <!-- These only put the modules earlier in the build; build.properties takes their files. -->
  <dependencies>
    <dependency>
      <groupId>org.isotherm</groupId>
      <artifactId>launcher</artifactId>
      <version>1.2.0-SNAPSHOT</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.isotherm</groupId>
      <artifactId>site</artifactId>
      <version>1.2.0-SNAPSHOT</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
