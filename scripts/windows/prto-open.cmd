@echo off
title prto
if not exist "%~dp0app\node.exe" goto packed
"%~dp0app\node.exe" "%~dp0app\start.js" %*
if not errorlevel 1 exit /b 0
pause
exit /b 2

:packed
chcp 65001 >nul
echo Сначала распакуйте весь архив: правая кнопка мыши, «Извлечь все».
echo Unpack the whole zip first: right-click it, then Extract All.
pause
exit /b 2
