<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gammafold</groupId>
    <artifactId>gammafold-libraries</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gammafold-cli</artifactId>
  <name>Gammafold command line</name>
  <description>The gammafold command.</description>

  <properties>
    <distribution>gammafold</distribution>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-ortools</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.gammafold</groupId>
      <artifactId>gammafold-text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <id>distribution</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/distribution/assembly.xml</descriptor>
              </descriptors>
              <finalName>${distribution}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dgurobi packages the command line with Gurobi's jar, which has its own licence terms. -->
    <profile>
      <id>gurobi</id>
      <activation>
        <property>
          <name>gurobi</name>
        </property>
      </activation>
      <properties>
        <distribution>gammafold-gurobi</distribution>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.gammafold</groupId>
          <artifactId>gammafold-gurobi</artifactId>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
