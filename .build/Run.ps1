# The main job, on the built module.
param([Parameter(Mandatory)] [string] $Path)

Import-Module "$PSScriptRoot/../output/BufferManager" -ErrorAction Stop
$files = (Test-Path -LiteralPath $Path) ? @{ LiteralPath = $Path } : @{ Path = $Path }
Read-BufferInput @files -ErrorVariable problems | Find-FlushWindow | Out-Host
exit [int] [bool] $problems
