# Lays out output/BufferManager, the folder that users import.
Build-Project src/BufferManager.Commands
Copy-Folder "$Root/module" $Module
Copy-Item -LiteralPath "$Root/LICENSE" -Destination $Module

$manifest = "$Module/BufferManager.psd1"
$version = (Import-PowerShellDataFile -LiteralPath $manifest).ModuleVersion
$changelog = Get-Content -LiteralPath "$Root/CHANGELOG.md" -Raw
$notes = [regex]::Match($changelog, "(?ms)^## $([regex]::Escape($version))\s+(.*?)\s*(^## |\z)").Groups[1].Value
if (-not $notes) { throw "CHANGELOG.md has no section for version $version." }
$withNotes = (Get-Content -LiteralPath $manifest -Raw).Replace("ReleaseNotes = ''", "ReleaseNotes = @'`n$notes`n'@")
Set-Content -LiteralPath $manifest -NoNewline -Value $withNotes

foreach ($framework in 'net8.0', 'netstandard2.0') {
    $from = Get-ProjectOutput BufferManager.Commands "release_$framework"
    $to = [IO.Directory]::CreateDirectory("$Module/bin/$framework")
    'Core', 'Analysis', 'Grading', 'Commands' | ForEach-Object { Copy-Item -LiteralPath "$from/BufferManager.$_.dll" -Destination $to }
}

$from = Get-ProjectOutput BufferManager.Adapters release_netstandard2.0
$to = [IO.Directory]::CreateDirectory("$Module/bin/lib")
'BufferManager.Adapters', 'ICSharpCode.SharpZipLib', 'OxyPlot', 'ZstdSharp' |
    ForEach-Object { Copy-Item -LiteralPath "$from/$_.dll" -Destination $to }

Invoke-PowerShell "$PSScriptRoot/Help.ps1" $Module, "$Root/docs/reference"
& "$PSScriptRoot/Topics.ps1" $Module "$Root/docs"
