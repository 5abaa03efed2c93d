<?xml version="1.0" encoding="UTF-8"?>
<!-- The program as ./gusset runs it, and as the archives hold it. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <!-- Adding a module descriptor leaves a jar that only its owner can read. -->
      <fileMode>0644</fileMode>
    </dependencySet>
    <!-- Jackson's notice, and the licences of the code that it bundles. -->
    <dependencySet>
      <outputDirectory>licenses/jackson</outputDirectory>
      <includes>
        <include>com.fasterxml.jackson.core:jackson-core</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>META-INF/NOTICE</include>
          <include>META-INF/*-LICENSE</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
  <fileSets>
    <fileSet>
      <directory>src/dist</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/gusset</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>gusset.jar</destName>
    </file>
    <file>
      <source>src/dist/bin/gusset</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/assembly/built</source>
      <outputDirectory>lib</outputDirectory>
      <filtered>true</filtered>
    </file>
  </files>
</component>
