<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.shiftwatch</groupId>
    <artifactId>shiftwatch-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>shiftwatch-api</artifactId>
  <description>The SPI for charts, processes and run-length engines, and its value types.</description>

  <properties>
    <module.name>io.shiftwatch.api</module.name>
  </properties>
</project>
