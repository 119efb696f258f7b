<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kneepoint</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../bundles/pom.xml</relativePath>
  </parent>
  <artifactId>org.kneepoint.crossings</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Drawn designs. It requires the commands' bundle, and so gets every contribution that they have.</description>

  <dependencies>
    <dependency>
      <groupId>org.kneepoint</groupId>
      <artifactId>outside</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
