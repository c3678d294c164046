<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>org.isotherm.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <!-- Seconds after which a test takes the workbench to hang. -->
    <isotherm.timeout>180</isotherm.timeout>
    <isotherm.screens/>
  </properties>
  <dependencies>
    <!-- Tycho's also-make ignores extraRequirements, so the feature is declared here too. -->
    <dependency>
      <groupId>org.isotherm</groupId>
      <artifactId>org.isotherm.feature</artifactId>
      <version>1.2.0-SNAPSHOT</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration><failOnWarning>false</failOnWarning></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Tycho's UI harness, named directly: useUIHarness would add the IDE to the product under test. -->
          <appArgLine>-application org.eclipse.tycho.surefire.osgibooter.uitest</appArgLine>
          <product>org.isotherm.app.product</product>
          <application>org.isotherm.app.application</application>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <!-- argLine stays unset, since its default carries the JaCoCo agent. -->
          <systemProperties>
            <java.awt.headless>true</java.awt.headless>
            <isotherm.checkout>${root.directory}</isotherm.checkout>
            <isotherm.screens>${isotherm.screens}</isotherm.screens>
            <isotherm.timeout>${isotherm.timeout}</isotherm.timeout>
            <isotherm.studies>${project.build.directory}/work/studies</isotherm.studies>
          </systemProperties>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.isotherm.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
