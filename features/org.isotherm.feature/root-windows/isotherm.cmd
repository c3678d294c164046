@echo off
rem Starts Isotherm: the workbench when given nothing or just a study, and otherwise the command line.
setlocal DisableDelayedExpansion
set "launcher=%~dp0launcher.jar"

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "java=%~dp0runtime\bin\java.exe"
if not defined java goto missing
if not exist "%java%" goto missing

"%java%" -XX:MaxRAMPercentage=70 %ISOTHERM_JAVA_OPTIONS% -jar "%launcher%" %*

rem With these statuses the workbench asks to be started again. It reopens its studies by itself.
:ended
if not %errorlevel% == 23 if not %errorlevel% == 24 exit /b %errorlevel%
"%java%" -XX:MaxRAMPercentage=70 %ISOTHERM_JAVA_OPTIONS% -jar "%launcher%"
goto ended

:missing
echo Isotherm needs Java 25 or newer, and cannot find it. Install Java, or set JAVA_HOME to its folder. 1>&2
rem Started by a double click, the window would close before anyone could read this.
if "%~1" == "" pause
exit /b 2
