<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lockstep</groupId>
    <artifactId>lockstep-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lockstep-released-api</artifactId>
  <description>
    The signatures of the public API as released, for .ci/api to compare with. They are stubs, so
    that the comparison needs neither the history nor a committed jar. They leave out
    package-private supertypes, which users cannot name, and mere overrides of the JDK's methods.
    A release adds its new API here; nothing here is ever changed or removed.
  </description>

  <properties>
    <module.name>dev.lockstep.released</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>stubs</sourceDirectory>
    <finalName>released</finalName>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${project.build.directory}/released.jar</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${project.build.directory}/current.jar</path>
            </file>
          </newVersion>
          <parameter>
            <includes>
              <include>dev.lockstep</include>
              <include>dev.lockstep.report</include>
              <include>dev.lockstep.stress</include>
              <include>dev.lockstep.collections</include>
            </includes>
            <includeExclusively>true</includeExclusively>
            <accessModifier>protected</accessModifier>
            <onlyModified>true</onlyModified>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>cmp</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
