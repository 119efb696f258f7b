@echo off
rem Starts Kneepoint: the workbench for no arguments or for designs, and otherwise a command.
rem JAVA_HOME chooses the Java, and KNEEPOINT_JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "VERSION="
for /f "tokens=3" %%v in ('call "%JAVA%" -version 2^>^&1 ^| findstr /c:" version "') do set "VERSION=%%~v"
set "CAUSE=none was found"
if not defined VERSION goto refuse
for /f "delims=.-+" %%m in ("%VERSION%") do set "MAJOR=%%m"
set "CAUSE=the one that was found is version %VERSION%"
if %MAJOR% LSS 17 goto refuse

if "%~1"=="" goto workbench
if /i "%~x1"==".kpd" goto workbench
"%JAVA%" -XX:+UseSerialGC -XX:FreqInlineSize=150 -Xms128m %KNEEPOINT_JAVA_OPTS% -jar "%~dp0kneepoint.jar" %*
exit /b %ERRORLEVEL%

:workbench
start "" "%JAVA%w" -XX:+UseSerialGC -XX:FreqInlineSize=150 -Xms256m -Dkneepoint.no.console=true %KNEEPOINT_JAVA_OPTS% -jar "%~dp0kneepoint.jar" %*
exit /b 0

:refuse
echo Kneepoint needs Java 17 or newer, and %CAUSE%. Install one, or set JAVA_HOME. 1>&2
rem After a double click, the window would close before this could be read.
if "%~1"=="" pause
exit /b 1
