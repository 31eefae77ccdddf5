# Packs the built module and the library, and gives the path of the module's package.
if (-not (Get-Module Microsoft.PowerShell.PSResourceGet -ListAvailable | Where-Object Version -GE 1.1.0)) {
    throw ('Packing needs Microsoft.PowerShell.PSResourceGet 1.1.0 or later, which early releases of PowerShell 7.4 lack. ' +
        'Run Install-PSResource Microsoft.PowerShell.PSResourceGet, or use dotnet tool exec PowerShell -- ./build.ps1.')
}

$version = (Import-PowerShellDataFile -LiteralPath "$Module/BufferManager.psd1").ModuleVersion
Get-ChildItem -LiteralPath $Output -Filter *.nupkg | Remove-Item
Compress-PSResource -Path $Module -DestinationPath $Output
Invoke-DotNet 'pack', 'src/BufferManager.Core', '--no-build', '--output', $Output, '--verbosity', 'quiet', '--tl:off', '--nologo'
Convert-Path -LiteralPath "$Output/BufferManager.$version.nupkg"
