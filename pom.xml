<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.gammafold</groupId>
  <artifactId>gammafold-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Gammafold</name>
  <description>Timefold Solver plans that hold up when things go wrong.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>bom</module>
    <module>src</module>
    <module>extension</module>
    <module>demo-app</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <timefold.version>1.32.0</timefold.version>
    <timefold2.version>2.2.0</timefold2.version>
    <!-- The folder beside "java" that holds what differs between Timefold's major versions. -->
    <timefold.layer>timefold1</timefold.layer>
    <layered.module>${project.basedir}</layered.module>
    <javadoc.excluded>*.internal:*.internal.*</javadoc.excluded>
    <quarkus.version>3.33.2</quarkus.version>
    <assertj.version>3.27.7</assertj.version>
    <errorprone>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/target/generated-.*</errorprone>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-exact</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-timefold</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-ortools</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-gurobi</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-models</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-quarkus</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-quarkus-deployment</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-timefold2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-quarkus-timefold2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.gammafold</groupId>
        <artifactId>gammafold-quarkus-timefold2-deployment</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <parameters>true</parameters>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <properties>
              <configurationParameters>
                jqwik.database=
                jqwik.reporting.onlyfailures=true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
        <!-- Adds the few sources that differ between Timefold 1 and 2, in the modules that use this plugin. -->
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.1</version>
          <executions>
            <execution>
              <id>layer</id>
              <goals>
                <goal>add-source</goal>
              </goals>
              <configuration>
                <sources>
                  <source>${layered.module}/src/main/${timefold.layer}</source>
                </sources>
              </configuration>
            </execution>
            <execution>
              <id>test-layer</id>
              <goals>
                <goal>add-test-source</goal>
              </goals>
              <configuration>
                <sources>
                  <source>${layered.module}/src/test/${timefold.layer}</source>
                </sources>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <!-- Takes a module's tests to Timefold 2, by the renames that any application needs. It has no int scores. -->
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
          <executions>
            <execution>
              <phase>generate-test-sources</phase>
              <goals>
                <goal>run</goal>
              </goals>
              <configuration>
                <target>
                  <delete dir="${project.build.testSourceDirectory}"/>
                  <copy todir="${project.build.testSourceDirectory}" encoding="UTF-8" preservelastmodified="true">
                    <fileset dir="${layered.module}/src/test/java"/>
                    <fileset dir="${layered.module}/src/test/timefold1" excludes="**/IntScoreTest.java,**/IndictmentsTest.java" erroronmissingdir="false"/>
                    <filterchain>
                      <replaceregex pattern="score\.buildin\.\w+\." replace="score."/>
                      <replaceregex pattern="LongScore\b" replace="Score" flags="g"/>
                      <replaceregex pattern="penalizeLong" replace="penalize"/>
                      <replaceregex pattern="solver\.test\.api\.score\.stream" replace="solver.core.api.score.stream.test"/>
                      <replaceregex pattern="(SolverManager.\w+), Long" replace="\1"/>
                      <replaceregex pattern="domain\.lookup\." replace="domain.common."/>
                    </filterchain>
                  </copy>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <java>
              <includes>
                <include>src/main/**/*.java</include>
                <include>src/test/**/*.java</include>
                <include>examples/*/src/**/*.java</include>
              </includes>
              <!-- robust.diff applies to these two line by line. -->
              <excludes>
                <exclude>examples/quarkus-routing/**/RouteConstraints.java</exclude>
                <exclude>examples/quarkus-routing/**/RoutePlan.java</exclude>
              </excludes>
              <palantirJavaFormat>
                <version>2.89.0</version>
              </palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- On unless -Dquick is given: the formatter's check, Error Prone on all code and NullAway on the source. -->
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <failOnWarning>true</failOnWarning>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.13.2</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.gammafold</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=org.gammafold</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- On unless -Dquick is given: jars of the sources and of the public API's Javadoc. -->
    <profile>
      <id>jars</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <excludePackageNames>${javadoc.excluded}</excludePackageNames>
              <detectOfflineLinks>false</detectOfflineLinks>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn verify -Dbaseline=$(.ci/baseline) fails if the public API breaks code that was written for the release. -->
    <profile>
      <id>compatibility</id>
      <activation>
        <property>
          <name>baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.25.4</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${baseline}/${project.artifactId}.jar</path>
                </file>
              </oldVersion>
              <parameter>
                <excludes>
                  <exclude>*.internal</exclude>
                </excludes>
                <!-- The released modules with public classes. Those for Timefold 2 have the same sources. -->
                <includeModules>
                  <includeModule>gammafold-(core|exact|timefold|ortools|gurobi|models)</includeModule>
                </includeModules>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
