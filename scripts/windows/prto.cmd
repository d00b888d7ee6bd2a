@echo off
"%~dp0app\node.exe" "%~dp0app\dist\cli.js" %*
exit /b %errorlevel%
