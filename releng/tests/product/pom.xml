<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>product-tests</artifactId>
  <description>Tests that start the built product, as a user's script does.</description>
  <dependencies>
    <!-- Only puts the product earlier in the build. -->
    <dependency>
      <groupId>org.isotherm</groupId>
      <artifactId>product</artifactId>
      <version>1.2.0-SNAPSHOT</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
