<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>many-modules</artifactId>
    <version>1</version>
  </parent>
  <artifactId>lists</artifactId>
  <dependencies>
    <dependency>
      <groupId>it</groupId>
      <artifactId>base</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
</project>
