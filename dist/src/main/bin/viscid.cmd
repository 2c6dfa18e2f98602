@echo off
rem Runs an installation of Viscid, wherever it is unpacked. It needs a Java runtime of version 17 or newer.
rem JAVA_HOME selects the JVM, and JAVA_OPTS passes options to it.
setlocal
for %%H in ("%~dp0..") do set "VISCID_HOME=%%~fH"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%VISCID_HOME%\bin\jvm.options" "-Dviscid.home=%VISCID_HOME%" %JAVA_OPTS% -cp "%VISCID_HOME%\lib\*" org.viscid.app.Main %*
exit /b %ERRORLEVEL%
