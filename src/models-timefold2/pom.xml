<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gammafold</groupId>
    <artifactId>gammafold-libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gammafold-models-timefold2</artifactId>
  <name>Gammafold models for Timefold 2</name>
  <description>The ready-made models, built from the sources of gammafold-models.</description>

  <properties>
    <layered.module>${project.basedir}/../models</layered.module>
    <timefold.version>${timefold2.version}</timefold.version>
    <maven.compiler.release>21</maven.compiler.release>
    <spotless.check.skip>true</spotless.check.skip>
    <spotless.apply.skip>true</spotless.apply.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-timefold2</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-ortools</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${project.build.directory}/generated-sources/timefold2</sourceDirectory>
    <testSourceDirectory>${project.build.directory}/generated-test-sources/timefold2</testSourceDirectory>
    <plugins>
      <!-- Takes the sources and the tests to Timefold 2, by the renames that any application needs. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <phase>generate-sources</phase>
            <configuration>
              <target combine.self="override">
                <delete dir="${project.build.sourceDirectory}"/>
                <delete dir="${project.build.testSourceDirectory}"/>
                <filterchain id="renames">
                  <replaceregex pattern="score\.buildin\.\w+\." replace="score."/>
                  <replaceregex pattern="LongScore\b" replace="Score" flags="g"/>
                  <replaceregex pattern="\b(penalize|reward|sum)Long\(" replace="\1(" flags="g"/>
                  <replaceregex pattern="solver\.test\.api\.score\.stream" replace="solver.core.api.score.stream.test"/>
                  <replaceregex pattern="domain\.lookup\." replace="domain.common."/>
                  <!-- Timefold 2 reads only public members. -->
                  <tokenfilter>
                    <filetokenizer/>
                    <replaceregex pattern="(@(Planning|Problem|ValueRange|\w+Shadow)\w+(\(.*\))?\n +)(private )?(?=[\w@][^(\n]*(=.*)?;)(?!public)"
                                  replace="\1public " flags="g"/>
                    <!-- Where there is a getter for the score, it wants a setter too. -->
                    <replaceregex pattern="(?s)\A(?!.*setScore)(.*?)(public (@Nullable )?(\w+) getScore\()"
                                  replace="\1public void setScore(\4 score) { this.score = score; } \2"/>
                  </tokenfilter>
                </filterchain>
                <copy todir="${project.build.sourceDirectory}" encoding="UTF-8" preservelastmodified="true">
                  <fileset dir="${layered.module}/src/main/java"/>
                  <filterchain refid="renames"/>
                </copy>
                <copy todir="${project.build.testSourceDirectory}" encoding="UTF-8" preservelastmodified="true">
                  <fileset dir="${layered.module}/src/test/java" excludes="**/IndictmentsTest.java"/>
                  <filterchain refid="renames"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests of the internals do not touch Timefold. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>**/internal/**</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
