<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isotherm</groupId>
    <artifactId>isotherm</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>coverage</artifactId>
  <packaging>pom</packaging>
  <description>Writes one JaCoCo report for all bundles. It is the last module of the profile coverage.</description>
  <build>
    <plugins>
      <!-- JaCoCo's report-aggregate goal would need a Maven dependency on each bundle. Its Ant task takes patterns. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <dependencies>
          <dependency>
            <groupId>org.jacoco</groupId>
            <artifactId>org.jacoco.ant</artifactId>
            <version>${jacoco.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="reportDirectory" location="${root.directory}/target/coverage"/>
                <delete dir="${reportDirectory}"/>
                <mkdir dir="${reportDirectory}"/>
                <taskdef name="report" classname="org.jacoco.ant.ReportTask"/>
                <report>
                  <executiondata>
                    <fileset dir="${root.directory}" includes="bundles/*/target/jacoco.exec,releng/tests/*/target/jacoco.exec"/>
                  </executiondata>
                  <structure name="Isotherm">
                    <classfiles>
                      <fileset dir="${root.directory}/bundles" includes="*/target/classes/**/*.class">
                        <!-- Only written packages have a package-info.java, so this excludes the generated ones. -->
                        <present targetdir="${root.directory}/bundles">
                          <regexpmapper handledirsep="true" from="^(.*)/target/classes/(.*)/[^/]*$" to="\1/src/\2/package-info.java"/>
                        </present>
                      </fileset>
                    </classfiles>
                    <sourcefiles encoding="UTF-8"><dirset dir="${root.directory}/bundles" includes="*/src"/></sourcefiles>
                  </structure>
                  <html destdir="${reportDirectory}/report"/>
                  <csv destfile="${reportDirectory}/coverage.csv"/>
                </report>
                <echo message="The coverage report is ${reportDirectory}/report/index.html"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
