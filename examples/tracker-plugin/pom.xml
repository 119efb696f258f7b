<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <!-- The plug-in's id. Installing it again replaces the one that has this id. -->
  <artifactId>my-tracker</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- 'kneepoint plugins new' copies the API here. It is also the folder sdk of any installation. -->
    <kneepoint.sdk>${project.basedir}/sdk</kneepoint.sdk>
    <kneepoint.version>0.1.0-SNAPSHOT</kneepoint.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>kneepoint-sdk</id>
      <url>file:${kneepoint.sdk}</url>
      <releases><enabled>false</enabled></releases>
      <snapshots><updatePolicy>always</updatePolicy><checksumPolicy>ignore</checksumPolicy></snapshots>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.kneepoint</groupId>
      <artifactId>kneepoint-api</artifactId>
      <version>${kneepoint.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.kneepoint</groupId>
      <artifactId>kneepoint-testkit</artifactId>
      <version>${kneepoint.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>

    <!-- Only the view needs these two. Any one platform's SWT serves to compile for all. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
      <version>3.132.0</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>jakarta.inject</groupId>
      <artifactId>jakarta.inject-api</artifactId>
      <version>2.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <!-- Makes the jar a bundle, and writes the versions of the API that it needs into its manifest. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <configuration>
          <bnd>Bundle-SymbolicName: ${project.artifactId};singleton:=true</bnd>
        </configuration>
        <executions>
          <execution><goals><goal>bnd-process</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <archive><manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
