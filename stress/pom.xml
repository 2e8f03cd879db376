<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lockstep</groupId>
    <artifactId>lockstep-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lockstep-stress</artifactId>
  <description>Races two threads on a collection, with jcstress.</description>

  <properties>
    <module.name>dev.lockstep.stress</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-spec</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
