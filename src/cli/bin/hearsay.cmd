@echo off
rem Starts Hearsay. JAVA_HOME chooses the Java runtime; JAVA_OPTS adds to, and overrides, the options below.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto nojava) else (where /q java || goto nojava)

rem The console shows UTF-8 only in code page 65001. The page outlives this script, so it is put back.
rem chcp would swallow piped input unless given its own.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Djava.awt.headless=true ^
  -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 ^
  -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 ^
  %JAVA_OPTS% -jar "%~dp0..\lib\hearsay-cli.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%

:nojava
echo hearsay: cannot find Java; install Java 11 or later, or point JAVA_HOME at it. 1>&2
exit /b 1
