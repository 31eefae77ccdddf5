# PowerShell 7.4 and later run on .NET 8 or newer and get the build with vector code.
# Constrained Language Mode allows no method call here.
$framework = if ([Environment]::Version.Major -ge 8) { 'net8.0' } else { 'netstandard2.0' }
Import-Module -Name "$PSScriptRoot/bin/$framework/BufferManager.Commands.dll"
