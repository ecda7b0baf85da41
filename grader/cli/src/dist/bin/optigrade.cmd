@echo off
rem Runs optigrade from an unpacked archive.
setlocal
set "JAVA=java.exe"
if not defined JAVA_HOME goto search
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
echo optigrade: JAVA_HOME names a folder that has no bin\java.exe. 1>&2
goto missing

:search
where /q java.exe && goto run
echo optigrade: Java was not found. 1>&2

:missing
echo Install a JDK, version 17 or newer, such as Temurin from https://adoptium.net. 1>&2
exit /b 2

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "%~dp0..\lib\optigrade.jar" %*
exit /b %ERRORLEVEL%
