<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gammafold</groupId>
    <artifactId>gammafold-libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gammafold-timefold2</artifactId>
  <name>Gammafold for Timefold 2</name>
  <description>Robust constraints and the robust solver, built from the sources of gammafold-timefold.</description>

  <properties>
    <layered.module>${project.basedir}/../timefold</layered.module>
    <timefold.layer>timefold2</timefold.layer>
    <timefold.version>${timefold2.version}</timefold.version>
    <maven.compiler.release>21</maven.compiler.release>
    <spotless.check.skip>true</spotless.check.skip>
    <spotless.apply.skip>true</spotless.apply.skip>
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
      <groupId>ai.timefold.solver</groupId>
      <artifactId>timefold-solver-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${layered.module}/src/main/java</sourceDirectory>
    <testSourceDirectory>${project.build.directory}/generated-test-sources/timefold2</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
