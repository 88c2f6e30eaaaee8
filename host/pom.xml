<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.shiftwatch</groupId>
    <artifactId>shiftwatch-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>shiftwatch-host</artifactId>
  <description>The embeddable host: finds plugins, wires them, and offers one facade.</description>

  <properties>
    <module.name>io.shiftwatch.host</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.shiftwatch</groupId>
      <artifactId>shiftwatch-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.shiftwatch</groupId>
      <artifactId>shiftwatch-engines</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.shiftwatch</groupId>
      <artifactId>shiftwatch-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Named so that an embedder gets our version: managed versions do not reach it, and Guice's own is old. -->
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
  </dependencies>
</project>
