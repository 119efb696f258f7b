<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kneepoint</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.kneepoint.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.kneepoint.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <compilerArgs><arg>-warn:-discouraged</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skip>${ui.tests.skip}</skip>
          <useUIHarness>true</useUIHarness>
          <product>org.kneepoint.ui.product</product>
          <application>org.kneepoint.ui.application</application>
          <forkedProcessTimeoutInSeconds>1500</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <!-- As the launcher starts the workbench. -->
          <argLine>
            ${launcher.tuning} -Xms256m
            --add-exports java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED
            -Dorg.osgi.framework.system.packages.extra=jdk.incubator.vector -Djava.awt.headless=true
          </argLine>
          <systemProperties>
            <kneepoint.root>${root}</kneepoint.root>
            <kneepoint.examples>${root}/examples</kneepoint.examples>
          </systemProperties>
          <environmentVariables>
            <!-- A file dialog would try to start a session bus for each setting that it saves. -->
            <GSETTINGS_BACKEND>memory</GSETTINGS_BACKEND>
            <!-- Its settings turn off GTK's animations, whose events each test would wait for. -->
            <XDG_CONFIG_DIRS>${project.basedir}/desktop</XDG_CONFIG_DIRS>
            <KNEEPOINT_HOME>${project.build.directory}/work/home</KNEEPOINT_HOME>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
