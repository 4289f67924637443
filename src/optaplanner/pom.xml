<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gammafold</groupId>
    <artifactId>gammafold-libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gammafold-optaplanner</artifactId>
  <name>Gammafold for OptaPlanner</name>
  <description>Robust constraints and the robust solver, built from the sources of gammafold-timefold.</description>

  <properties>
    <shared>${project.basedir}/../timefold/src</shared>
    <renamed>${project.build.directory}/generated-sources/optaplanner</renamed>
    <renamed.tests>${project.build.directory}/generated-test-sources/optaplanner</renamed.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.optaplanner</groupId>
      <artifactId>optaplanner-core</artifactId>
      <version>${optaplanner.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Copies the sources for Timefold 1 with OptaPlanner's package names. A file in this module replaces its namesake. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <phase>generate-sources</phase>
            <configuration combine.self="override">
              <target>
                <delete dir="${renamed}"/>
                <delete dir="${renamed.tests}"/>
                <copy todir="${renamed}" encoding="UTF-8" preservelastmodified="true">
                  <multirootfileset basedirs="${shared}/main/java,${shared}/main/timefold1" type="file"
                                    excludes="**/application/**,**/bridge/moves/**">
                    <not>
                      <present targetdir="${project.build.sourceDirectory}"/>
                    </not>
                  </multirootfileset>
                  <filterchain>
                    <replaceregex pattern="ai\.timefold\.solver" replace="org.optaplanner"/>
                  </filterchain>
                </copy>
                <copy todir="${renamed.tests}" encoding="UTF-8" preservelastmodified="true">
                  <multirootfileset basedirs="${shared}/test/java,${shared}/test/timefold1" type="file"
                                    includes="**/Schedule.java,**/FullAssertTest.java,**/FailingProverTest.java"/>
                  <filterchain>
                    <replaceregex pattern="ai\.timefold\.solver" replace="org.optaplanner"/>
                    <replaceregex pattern="director.removeProblemFact.*" replace=""/>
                    <replaceregex pattern="director.addProblemFact\((.*), fresh.*"
                                  replace="Robust.&lt;Schedule>changeTo(\1).doChange(working, director);"/>
                    <replaceregex pattern="allowsUnassigned" replace="nullable"/>
                    <replaceregex pattern="forEachIncludingUnassigned" replace="forEachIncludingNullVars"/>
                    <replaceregex pattern="withMoveCountLimit" replace="withScoreCalculationCountLimit"/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>layer</id>
            <configuration>
              <sources>
                <source>${renamed}</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <id>test-layer</id>
            <configuration>
              <sources>
                <source>${renamed.tests}</source>
                <!-- The example has no parent, so this is where the linter sees it. -->
                <source>../../examples/optaplanner/src/main/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
