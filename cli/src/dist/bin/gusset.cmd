@echo off
rem Starts Gusset. JAVA_HOME chooses the Java, and GUSSET_OPTS adds options for it, such as -Xmx8g.
setlocal
set "GUSSET_LIB=%~dp0..\lib"
set "GUSSET_JAVA=java"
if defined JAVA_HOME set "GUSSET_JAVA=%JAVA_HOME%\bin\java.exe"

rem A model is large if it, or a table beside it, has over 2 MB.
rem The arguments are taken one at a time, since a bracket in one would end a list of them all.
set "GUSSET_SIZE=open"
:measure
if "%~1"=="" goto measured
if exist "%~1" for %%F in ("%~1" "%~dp1*.csv") do if %%~zF0 gtr 20971520 set "GUSSET_SIZE=large"
shift /1
goto measure
:measured

set GUSSET_START="@%GUSSET_LIB%\common.options" "@%GUSSET_LIB%\%GUSSET_SIZE%.options" %JAVA_OPTS% %GUSSET_OPTS% -cp "%GUSSET_LIB%\gusset.jar" org.gusset.cli.Gusset

rem Gusset writes UTF-8, so the console has that code page for the run. chcp would swallow standard input.
set "GUSSET_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "GUSSET_PAGE=%%P"
if defined GUSSET_PAGE chcp 65001 <nul >nul
"%GUSSET_JAVA%" %GUSSET_START% %*
set "GUSSET_EXIT=%ERRORLEVEL%"
if defined GUSSET_PAGE chcp %GUSSET_PAGE% <nul >nul

rem A Java that cannot start exits with 1, which here means that a check failed. 9009 is the code for no Java at all.
if "%GUSSET_EXIT%"=="9009" goto unstarted
if not "%GUSSET_EXIT%"=="1" exit /b %GUSSET_EXIT%
"%GUSSET_JAVA%" --dry-run %GUSSET_START% <nul >nul 2>&1 && exit /b 1
:unstarted
>&2 echo gusset: Java did not start. It must be Java 17 or later, and accept the options in GUSSET_OPTS and JAVA_OPTS
exit /b 2
