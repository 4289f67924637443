<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gammafold</groupId>
    <artifactId>gammafold-libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gammafold-benchmarks</artifactId>
  <name>Gammafold benchmarks</name>
  <description>Speed and solution quality against baselines and peers.</description>

  <dependencies>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-ortools</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.graphhopper</groupId>
      <artifactId>jsprit-core</artifactId>
      <version>1.8</version>
      <exclusions>
        <!-- Timefold needs version 2. -->
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-gurobi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
