<?xml version="1.0" encoding="UTF-8"?>
<launch4jConfig>
  <headerType>@header@</headerType>
  <outfile>kneepoint.exe</outfile>
  <dontWrapJar>true</dontWrapJar>
  <jar>kneepoint.jar</jar>
  <icon>kneepoint.ico</icon>
  <errTitle>Kneepoint</errTitle>
  <jre>
    <path>%JAVA_HOME%;%PATH%</path>
    <minVersion>17</minVersion>
    <requires64Bit>true</requires64Bit>
    <opt>-XX:+UseSerialGC -XX:FreqInlineSize=150 -Xms128m -Dkneepoint.no.console=@windowed@</opt>
    <opt>-XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=100000</opt>
    <opt>%KNEEPOINT_JAVA_OPTS%</opt>
  </jre>
  <versionInfo>
    <fileVersion>@version@.0</fileVersion>
    <txtFileVersion>@version@</txtFileVersion>
    <productVersion>@version@.0</productVersion>
    <txtProductVersion>@version@</txtProductVersion>
    <fileDescription>Kneepoint</fileDescription>
    <productName>Kneepoint</productName>
    <internalName>kneepoint</internalName>
    <originalFilename>kneepoint.exe</originalFilename>
    <copyright>Under the Eclipse Public License 2.0</copyright>
  </versionInfo>
</launch4jConfig>
