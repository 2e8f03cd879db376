<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that uses Lockstep. Run "mvn install -DskipTests" in the folder above first. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>lockstep-example</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <lockstep.version>0.3.0</lockstep.version>
    <!-- JUnit 6 works too: -Djunit.version=6.1.3 -->
    <junit.version>5.14.5</junit.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-properties</artifactId>
      <version>${lockstep.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <groupId>dev.lockstep</groupId>
        <artifactId>lockstep-maven-plugin</artifactId>
        <version>${lockstep.version}</version>
        <configuration>
          <!-- The plugin finds the classes by itself. This only says what one of them promises. -->
          <subjects>
            <subject>
              <name>com.acme.LruCache</name>
              <create>new com.acme.LruCache(8)</create>
              <like>java.util.LinkedHashMap</like>
              <traits>access-order,evicts-eldest=8</traits>
            </subject>
          </subjects>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
