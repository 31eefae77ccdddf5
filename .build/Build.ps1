# Lays out output/BufferManager, the folder that users import.
Build-Project src/BufferManager.Commands
Copy-Folder "$Root/module" $Module
Copy-Item -LiteralPath "$Root/LICENSE" -Destination $Module

foreach ($framework in 'net8.0', 'netstandard2.0') {
    $from = Get-ProjectOutput BufferManager.Commands "release_$framework"
    $to = [IO.Directory]::CreateDirectory("$Module/bin/$framework")
    'Core', 'Analysis', 'Grading', 'Commands' | ForEach-Object { Copy-Item -LiteralPath "$from/BufferManager.$_.dll" -Destination $to }
}

$from = Get-ProjectOutput BufferManager.Adapters release_netstandard2.0
$to = [IO.Directory]::CreateDirectory("$Module/bin/lib")
'BufferManager.Adapters', 'ICSharpCode.SharpZipLib', 'OxyPlot', 'ZstdSharp' | ForEach-Object { Copy-Item -LiteralPath "$from/$_.dll" -Destination $to }

Invoke-PowerShell "$PSScriptRoot/Help.ps1" $Module, "$Root/docs/reference"
& "$PSScriptRoot/Topics.ps1" $Module "$Root/docs"
