# Packs the built module and gives the path of the package.
$version = (Import-PowerShellDataFile -LiteralPath "$Module/BufferManager.psd1").ModuleVersion
Get-ChildItem -LiteralPath $Output -Filter *.nupkg | Remove-Item
Compress-PSResource -Path $Module -DestinationPath $Output
Convert-Path -LiteralPath "$Output/BufferManager.$version.nupkg"
