@echo off
rem Runs the Maven version that Tycho needs. Any installed Maven fetches it once, so the user's
rem own mirrors and proxies apply.
setlocal
set "VERSION=3.9.16"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "WRAPPER=%MAVEN_USER_HOME%\wrapper"
set "OWN=%WRAPPER%\apache-maven-%VERSION%"
if exist "%OWN%\bin\mvn.cmd" goto run

where mvn >nul 2>nul
if errorlevel 1 (
  echo Building Kneepoint needs Maven 3.6.3 or newer on the PATH. 1>&2
  exit /b 1
)
if not exist "%WRAPPER%" mkdir "%WRAPPER%"
rem Outside the project, since an older Maven cannot load .mvn\extensions.xml.
pushd "%WRAPPER%"
call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy "-Dartifact=org.apache.maven:apache-maven:%VERSION%:tar.gz:bin" "-DoutputDirectory=." || exit /b 1
tar xzf "apache-maven-%VERSION%-bin.tar.gz" || exit /b 1
del "apache-maven-%VERSION%-bin.tar.gz"
popd

:run
call "%OWN%\bin\mvn.cmd" %*
exit /b %ERRORLEVEL%
