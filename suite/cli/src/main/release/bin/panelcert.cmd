@echo off
rem Runs panelcert. JAVA_HOME chooses the Java runtime, and JAVA_OPTS is passed to it.
setlocal
set "PANELCERT_JAVA=java"
if defined JAVA_HOME set "PANELCERT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%PANELCERT_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo panelcert: java was not found; install Java 17 or later, and put it on PATH or in JAVA_HOME 1>&2
exit /b 2

:run
"%PANELCERT_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\panelcert.jar" %*
exit /b %ERRORLEVEL%
