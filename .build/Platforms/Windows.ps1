# Prepares PowerShell 7 for Windows, and the xUnit tests, to run under Wine.
param([string] $CoreTests)

Assert-DebianPackage wine, wine64, bsdutils
$folder = "$Output/platforms/win-x64"
$variables = @{
    DOTNET_ROOT                  = 'Z:' + (New-DotNetRoot win-x64 Microsoft.NETCore.App, Microsoft.WindowsDesktop.App)
    DOTNET_ROOT_X64              = $null
    DOTNET_EnableWriteXorExecute = 0 # The runtime crashes with it.
    PSModulePath                 = $null
    WINEPREFIX                   = "$folder/wine"
    WINEDEBUG                    = '-all'
}

if (-not (Test-Path -LiteralPath "$folder/wine/ready")) {
    # Without the override, Wine asks to download Mono and Gecko.
    Use-Environment ($variables + @{ WINEDLLOVERRIDES = 'mscoree=;mshtml=' }) {
        Invoke-Program 'wine', 'wineboot', '-i' | Out-Host
        Invoke-Program 'wine', 'winecfg', '-v', 'win10' | Out-Host
        Invoke-Program 'wineserver', '--wait'
    }
    Set-Content -LiteralPath "$folder/wine/ready" -Value ''
}

@{
    Name       = 'Windows under Wine'
    Variables  = $variables
    Tests      = New-AppHost win-x64 $CoreTests .exe
    PowerShell = Join-Path (Get-ToolFolder win) pwsh.exe
    Start      = {
        param([string[]] $CommandLine)

        # With no console, which script gives it, pwsh.exe prints nothing and exits with 0.
        $log = "$Output/platforms/win-x64/printed.txt"
        $words = $CommandLine.ForEach{ $_.StartsWith('/') ? "Z:$_".Replace('/', '\') : $_ }
        try { Invoke-Program 'script', '-qec', "stty cols 200 rows 50; wine $(Join-ShellWord $words) > $(Join-ShellWord $log) 2>&1", '/dev/null' | Out-Null }
        finally { @(Get-Content -LiteralPath $log) -notlike 'wine: Read access denied for device*' }
    }
}
