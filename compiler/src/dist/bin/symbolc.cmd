@echo off
rem Starts the symbolc that is installed around this script.
setlocal

if not defined JAVA_HOME goto search
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto check
>&2 echo symbolc: error: JAVA_HOME has no bin\java.exe; set it to Java 17 or later
exit /b 1

:search
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA goto check
>&2 echo symbolc: error: Java was not found; install Java 17 or later, and put it on PATH or set JAVA_HOME
exit /b 1

:check
rem The release file gives the version without starting Java.
for %%J in ("%JAVA%") do set "RELEASE=%%~dpJ..\release"
set "MAJOR=17"
if not exist "%RELEASE%" goto run
for /f "usebackq tokens=1,2 delims==" %%A in ("%RELEASE%") do if "%%A"=="JAVA_VERSION" for /f "delims=.-+" %%V in ("%%~B") do set "MAJOR=%%V"
if %MAJOR% geq 17 goto run
>&2 echo symbolc: error: "%JAVA%" is too old; symbolc needs Java 17 or later; set JAVA_HOME to one
exit /b 1

:run
"%JAVA%" -XX:-UsePerfData %SYMBOLC_OPTS% -jar "%~dp0..\lib\symbolc.jar" %*
exit /b %ERRORLEVEL%
