<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kneepoint</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>outside</module>
    <module>crossings</module>
    <module>product</module>
    <module>org.eclipse.ui.ide.application</module>
    <module>org.kneepoint.ui.tests</module>
  </modules>
</project>
