@echo off
rem Runs labelcut. JAVA_HOME picks the Java, and JAVA_OPTS gives it options. bin/labelcut explains the others.
setlocal DisableDelayedExpansion

set "java=java.exe"
if not defined JAVA_HOME goto onPath
set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto run
goto noJava

:onPath
java.exe -version >nul 2>nul
if errorlevel 1 goto noJava

:run
set "options=-Xlog:disable -Xlog:all=warning:stderr -XX:-UsePerfData"
set "options=%options% --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
"%java%" %options% %JAVA_OPTS% -cp "%~dp0..\lib\*" org.labelcut.cli.internal.Main %*
exit /b %errorlevel%

:noJava
echo labelcut: Java 17 or later is needed, but "%java%" was not found 1>&2
exit /b 1
