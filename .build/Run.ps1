# The main job, on the built module.
param([Parameter(Mandatory)] [string] $Path)

Import-Module "$PSScriptRoot/../output/BufferManager/BufferManager.psd1" -ErrorAction Stop
$files = (Test-Path -LiteralPath $Path) ? @{ LiteralPath = $Path } : @{ Path = $Path }
Read-BufferInput @files -ErrorVariable problems | Find-FlushWindow | Out-Host
exit [int] [bool] $problems
