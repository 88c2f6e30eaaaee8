@echo off
rem Runs Shiftwatch. JAVA_HOME picks the JDK, unless the archive has its own; JAVA_OPTS adds JVM flags.
setlocal DisableDelayedExpansion

if exist "%~dp0..\runtime\bin\java.exe" set "JAVA_HOME=%~dp0..\runtime"
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto run) else (where /q java.exe && goto run)
echo shiftwatch: Cannot find "%JAVA%". Install JDK 17 or later, or point JAVA_HOME at one. 1>&2
exit /b 1

:run
rem The same flags as in launch.sh, which explains them.
set "COLLECTOR=-XX:+UseSerialGC -XX:NewRatio=7"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Z0-9]*GC" >nul && set "COLLECTOR="

set "JIT=-XX:Tier3InvocationThreshold=2000 -XX:Tier3MinInvocationThreshold=1000 -XX:Tier3CompileThreshold=15000"
set "JIT=%JIT% -XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=40000"
set JIT=%JIT% -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,*ZigguratSampler*::edgeSample"
set JIT=%JIT% "-XX:CompileCommand=dontinline,*.StreamRun::take" "-XX:CompileCommand=dontinline,*.Watches::take"
set JIT=%JIT% "-XX:CompileCommand=dontinline,*.Watch::alarm" "-XX:CompileCommand=dontinline,*.ChangeFinder::add"
set JIT=%JIT% "-XX:CompileCommand=dontinline,*.CombinedView::sample" "-XX:CompileCommand=dontinline,*.TableRows::nextInFile"
set JIT=%JIT% "-XX:CompileCommand=dontinline,*.SampleStream::filters"

rem The archive holds classes already parsed. A JVM that cannot use it starts without, in silence.
set "ARCHIVE="
if exist "%~dp0..\shiftwatch.jsa" set ARCHIVE="-XX:SharedArchiveFile=%~dp0..\shiftwatch.jsa" -Xshare:auto

rem The JVM's own warnings go to stderr, where they cannot spoil JSON or CSV.
"%JAVA%" %COLLECTOR% %JIT% %ARCHIVE% -XX:-UsePerfData -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" %JAVA_OPTS% -jar "%~dp0..\shiftwatch.jar" %*
exit /b %ERRORLEVEL%
