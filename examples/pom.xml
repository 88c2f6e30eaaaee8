<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Builds the examples in one go. It is not their parent: each can be copied away alone. -->
  <groupId>org.example</groupId>
  <artifactId>examples</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>shiryaev-roberts</module>
    <module>mean-deviation</module>
    <module>process-and-engine</module>
    <module>embedding</module>
  </modules>
</project>
