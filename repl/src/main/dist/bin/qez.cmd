@echo off
rem Runs an installed qez. JAVA_HOME chooses the Java; QEZ_OPTS adds options for it;
rem QEZ_SHARE=off does without class-data sharing.
setlocal DisableDelayedExpansion

for %%d in ("%~dp0..\lib") do set "lib=%%~fd"
set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined java for %%j in (java.exe) do set "java=%%~$PATH:j"
if not exist "%java%" goto nojava

set "options=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m -XX:-UsePerfData -Xshare:auto -Xlog:disable -Dfile.encoding=UTF-8"
set "share="
if /i "%QEZ_SHARE%"=="off" goto run
if not defined LOCALAPPDATA goto run

rem The archive of classes suits one Java and one copy of the jars; the stamp records which.
rem Java checks the archive too, and does without one that does not suit.
set "archive=%LOCALAPPDATA%\qez\classes"
for %%j in ("%java%") do for %%q in ("%lib%\qez.jar") do set "stamp=%%~tzfj %%~tzfq"
set "made=none"
if exist "%archive%.stamp" set /p made=<"%archive%.stamp"
if "%made:"=%"=="%stamp%" goto share
mkdir "%LOCALAPPDATA%\qez" 2>nul
if not exist "%LOCALAPPDATA%\qez" goto run
set "draft=%archive%.%RANDOM%"
"%java%" %options% "-XX:ArchiveClassesAtExit=%draft%" -cp "%lib%\qez.jar" qez.repl.Rehearsal "%lib%" <nul >nul 2>&1
if not errorlevel 1 move /y "%draft%" "%archive%.jsa" >nul 2>&1
del /f "%draft%" 2>nul
>"%archive%.stamp" echo "%stamp%"

:share
if exist "%archive%.jsa" set share="-XX:SharedArchiveFile=%archive%.jsa"

:run
rem qez writes UTF-8, so the console is told to expect it for as long as qez runs.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul') do set "page=%%p"
chcp 65001 <nul >nul 2>&1
"%java%" %options% %share% %QEZ_OPTS% -jar "%lib%\qez.jar" %*
set "status=%ERRORLEVEL%"
if defined page chcp %page% <nul >nul 2>&1
exit /b %status%

:nojava
echo qez: cannot find java.exe; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2
