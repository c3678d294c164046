<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>desktop</artifactId>
  <packaging>pom</packaging>
  <description>The two Windows programs, which find Java and start launcher.jar.</description>
  <build>
    <plugins>
      <plugin>
        <groupId>com.akathist.maven.plugins.launch4j</groupId>
        <artifactId>launch4j-maven-plugin</artifactId>
        <version>2.7.0</version>
        <configuration>
          <dontWrapJar>true</dontWrapJar>
          <jar>launcher.jar</jar>
          <icon>windows/isotherm.ico</icon>
          <errTitle>Isotherm</errTitle>
          <downloadUrl>https://adoptium.net/</downloadUrl>
          <jre>
            <path>runtime;%JAVA_HOME%;%PATH%</path>
            <opts>
              <opt>-XX:MaxRAMPercentage=70</opt>
              <opt>-Disotherm.executable="%EXEDIR%\isotherm.exe"</opt>
              <opt>%ISOTHERM_JAVA_OPTIONS%</opt>
            </opts>
          </jre>
          <messages>
            <jreNotFoundErr>Isotherm needs Java 25 or newer, and cannot find it. Install Java, set JAVA_HOME to its folder, or use the archive that comes with Java.</jreNotFoundErr>
            <jreVersionErr>Isotherm cannot find a Java that is new enough. Install one, or use the archive that comes with Java. It needs at least Java</jreVersionErr>
          </messages>
        </configuration>
        <executions>
          <execution>
            <id>window</id>
            <phase>package</phase>
            <goals><goal>launch4j</goal></goals>
            <configuration>
              <headerType>gui</headerType>
              <outfile>target/window.exe</outfile>
              <vars><var>ISOTHERM_DESKTOP=1</var></vars>
              <jre>
                <minVersion>25</minVersion>
                <requires64Bit>true</requires64Bit>
              </jre>
            </configuration>
          </execution>
          <!-- It ships as isotherm.com, which a terminal prefers to isotherm.exe when "isotherm" is typed. -->
          <execution>
            <id>console</id>
            <phase>package</phase>
            <goals><goal>launch4j</goal></goals>
            <configuration>
              <headerType>console</headerType>
              <outfile>target/console.exe</outfile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
