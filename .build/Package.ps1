# Packs the built module and the library, and gives the path of the module's package.
$version = (Import-PowerShellDataFile -LiteralPath "$Module/BufferManager.psd1").ModuleVersion
Get-ChildItem -LiteralPath $Output -Filter *.nupkg | Remove-Item
Compress-PSResource -Path $Module -DestinationPath $Output
Invoke-DotNet 'pack', 'src/BufferManager.Core', '--no-build', '--output', $Output, '--verbosity', 'quiet', '--tl:off', '--nologo'
Convert-Path -LiteralPath "$Output/BufferManager.$version.nupkg"
