<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kneepoint</groupId>
    <artifactId>releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/pom.xml</relativePath>
  </parent>
  <artifactId>outside</artifactId>
  <description>Contributions as a third party would write them. They see the API and nothing else.</description>

  <dependencies>
    <dependency>
      <groupId>org.kneepoint</groupId>
      <artifactId>org.kneepoint.api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>outside</finalName>
    <resources><resource><directory>resources</directory></resource></resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <archive><manifestFile>resources/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
