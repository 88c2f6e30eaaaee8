@echo off
rem Runs Shiftwatch. JAVA_HOME picks the JDK; JAVA_OPTS adds JVM flags.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto run) else (where /q java.exe && goto run)
echo shiftwatch: Cannot find "%JAVA%". Install JDK 17 or later, or point JAVA_HOME at one. 1>&2
exit /b 1

:run
rem The JVM's own warnings go to stderr, where they cannot spoil JSON or CSV.
"%JAVA%" -XX:-UsePerfData -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" %JAVA_OPTS% -jar "%~dp0..\shiftwatch.jar" %*
exit /b %ERRORLEVEL%
