@echo off
rem Builds Kneepoint if the sources have changed since the last build, then runs it.
setlocal
set "PRODUCT="
for /f "usebackq delims=" %%p in (`powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0releng\build-if-changed.ps1"`) do set "PRODUCT=%%p"
if not defined PRODUCT exit /b 1
"%PRODUCT%\kneepoint.cmd" %*
