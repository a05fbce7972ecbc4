<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outrank</groupId>
    <artifactId>outrank</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.outrank.api</module>
    <module>org.outrank.app</module>
    <module>org.outrank.base</module>
    <module>org.outrank.cli</module>
    <module>org.outrank.drawing</module>
    <module>org.outrank.elicitation</module>
    <module>org.outrank.experiment</module>
    <module>org.outrank.graph</module>
    <module>org.outrank.history</module>
    <module>org.outrank.io</module>
    <module>org.outrank.model</module>
    <module>org.outrank.model.edit</module>
    <module>org.outrank.relations</module>
    <module>org.outrank.report</module>
    <module>org.outrank.scheduling</module>
    <module>org.outrank.sirius</module>
    <module>org.outrank.solver</module>
    <module>org.outrank.study</module>
    <module>org.outrank.ui</module>
    <module>org.outrank.ui.charts</module>
    <module>org.outrank.ui.elicitation</module>
    <module>org.outrank.ui.experiment</module>
    <module>org.outrank.ui.graph</module>
    <module>org.outrank.ui.history</module>
    <module>org.outrank.ui.imports</module>
    <module>org.outrank.ui.replan</module>
    <module>org.outrank.ui.solving</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <version>1.13.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- A bundle's tests lie in the folder beside it, and run on a plain class path, which jqwik needs. -->
    <testSourceDirectory>${project.basedir}.tests/src</testSourceDirectory>
    <testResources>
      <testResource><directory>${project.basedir}.tests/resources</directory></testResource>
    </testResources>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <!-- Our bundles use each other's internal packages. -->
            <arg>-warn:-discouraged,warningToken,serial</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <argLine>-Djava.awt.headless=true</argLine>
          <properties>
            <configurationParameters>
              jqwik.seeds.whenfixed = ALLOW
              jqwik.reporting.onlyfailures = true
              jqwik.database =
            </configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <id>test</id>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
