<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gammafold</groupId>
    <artifactId>gammafold-quarkus-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gammafold-quarkus-timefold2</artifactId>
  <name>Gammafold extension for Timefold 2</name>
  <description>The Quarkus extension, built from the sources of gammafold-quarkus.</description>

  <properties>
    <layered.module>${project.basedir}/../runtime</layered.module>
    <timefold.layer>timefold2</timefold.layer>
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
      <groupId>ai.timefold.solver</groupId>
      <artifactId>timefold-solver-quarkus</artifactId>
      <version>${timefold.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-arc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${layered.module}/src/main/java</sourceDirectory>
    <testSourceDirectory>${layered.module}/src/test/java</testSourceDirectory>
    <resources>
      <resource>
        <directory>${layered.module}/src/main/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-extension-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
