<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gusset</groupId>
    <artifactId>gusset</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>gusset-validation</artifactId>
  <description>Checks the expected answers in model files.</description>

  <properties>
    <module.name>gusset.validation</module.name>
    <module.requires>transitive gusset.io; static org.junit.*; static org.opentest4j; *;</module.requires>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gusset</groupId>
      <artifactId>gusset-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only ModelTests needs it, and whoever calls that has it already. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
