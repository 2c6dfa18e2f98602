@echo off
rem Runs an installation of Viscid, wherever it is unpacked. It needs a Java runtime of version 17 or newer.
rem JAVA_HOME selects the JVM, and JAVA_OPTS passes options to it.
setlocal
for %%H in ("%~dp0..") do set "VISCID_HOME=%%~fH"
set "JAVA=java"
if not defined JAVA_HOME goto check
set JAVA=%JAVA_HOME:"=%\bin\java

:check
rem Java knows this option from version 17 on.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not errorlevel 1 goto run
"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto missing
>&2 echo error: Java 17 or newer is needed, but "%JAVA%" is older; set JAVA_HOME to a newer one
exit /b 1

:missing
>&2 echo error: Java 17 or newer is needed, but "%JAVA%" is not found; install it, or set JAVA_HOME
exit /b 1

:run
set WARM=
if "%~1"=="compare" set WARM="@%VISCID_HOME%\bin\warm.options"
if "%~1"=="serve" set WARM="@%VISCID_HOME%\bin\warm.options" -XX:NewSize=48m -XX:MaxNewSize=48m
"%JAVA%" "@%VISCID_HOME%\bin\jvm.options" %WARM% "-Dviscid.home=%VISCID_HOME%" %JAVA_OPTS% -cp "%VISCID_HOME%\lib\*" org.viscid.app.Main %*
exit /b %ERRORLEVEL%
