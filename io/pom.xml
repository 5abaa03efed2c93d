<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gusset</groupId>
    <artifactId>gusset</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>gusset-io</artifactId>
  <description>Reads model files; writes results, drawings and reports.</description>

  <properties>
    <module.name>gusset.io</module.name>
    <module.requires>transitive gusset.engine; *;</module.requires>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gusset</groupId>
      <artifactId>gusset-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <version>2.23.0</version>
    </dependency>
    <!-- The editor of gusset view, which is served from this jar. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>codemirror</artifactId>
      <version>5.65.19</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
