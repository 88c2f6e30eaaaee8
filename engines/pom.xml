<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.shiftwatch</groupId>
    <artifactId>shiftwatch-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>shiftwatch-engines</artifactId>
  <description>What works on any chart: standard processes, run-length engines, design and the monitor.</description>

  <properties>
    <module.name>io.shiftwatch.engines</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.shiftwatch</groupId>
      <artifactId>shiftwatch-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <!-- Named so that an embedder gets the version that matches the rest of Commons RNG. -->
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-client-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
  </dependencies>
</project>
