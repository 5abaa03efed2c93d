@echo off
rem Starts Gusset. JAVA_HOME chooses the Java, and GUSSET_OPTS adds options for it, such as -Xmx8g.
setlocal
set "GUSSET_LIB=%~dp0..\lib"
set "GUSSET_JAVA=java"
if defined JAVA_HOME set "GUSSET_JAVA=%JAVA_HOME%\bin\java.exe"

rem A model is large if it, or a table beside it, has over 2 MB.
set "GUSSET_SIZE=medium"
for %%A in (%*) do if exist "%%~A" for %%F in ("%%~A" "%%~dpA*.csv") do if %%~zF gtr 2097152 set "GUSSET_SIZE=large"

"%GUSSET_JAVA%" "@%GUSSET_LIB%\common.options" "@%GUSSET_LIB%\%GUSSET_SIZE%.options" %JAVA_OPTS% %GUSSET_OPTS% -cp "%GUSSET_LIB%\gusset.jar" org.gusset.cli.Gusset %*
exit /b %ERRORLEVEL%
