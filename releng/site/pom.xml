<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>site</artifactId>
  <name>Isotherm add-ons</name>
  <packaging>eclipse-repository</packaging>
  <build>
    <finalName>update-site</finalName>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><xzCompress>false</xzCompress></configuration>
      </plugin>
    </plugins>
  </build>
</project>
