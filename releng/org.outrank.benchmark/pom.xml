<?xml version="1.0" encoding="UTF-8"?>
<!-- Outside the default build: it only names the peers, which releng/benchmark puts on the class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.outrank</groupId>
  <artifactId>org.outrank.benchmark</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>9.15.6755</version>
    </dependency>
    <dependency>
      <groupId>ai.timefold.solver</groupId><artifactId>timefold-solver-core</artifactId><version>1.27.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version>
    </dependency>
  </dependencies>
</project>
