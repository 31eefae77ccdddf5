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

# The tests of source files need Python and GCC for Windows. They are skipped without them.
function Install-WindowsPackage([string] $Name, [string] $Prefix) {
    if ((Test-Path -LiteralPath "$Prefix/Library") -or -not (Get-Command micromamba -ErrorAction Ignore)) { return }

    $create = 'micromamba', 'create', '--yes', '--quiet', '--prefix', $Prefix, '--platform', 'win-64', '--channel', 'conda-forge'
    Use-Environment @{ CONDA_OVERRIDE_WIN = 10 } { Invoke-Program ($create + $Name) | Out-Host }

    # pip is unpacked into 'lib', which Wine would then open in place of Python's own 'Lib'.
    Remove-Folder "$Prefix/lib"
}

Install-WindowsPackage python=3.10 "$folder/python"
Install-WindowsPackage m2w64-gcc "$folder/mingw"
$variables.WINEPATH = "Z:$folder/python;Z:$folder/python/Library/bin;Z:$folder/mingw/Library/mingw-w64/bin".Replace('/', '\')

# Some tests of these classes need compilers that Wine lacks. They would skip themselves with an exception, and the second one
# hangs Wine. SameVerdicts.Tests.ps1 covers C and C++.
$needCompilers = 'LanguageTests', 'DefectTests', 'MemoryTests', 'IsolationTests', 'ConfinementTests', 'DialectTests',
    'ProgramChoiceTests', 'CommonMistakeTests', 'MisbehaviourTests'
$withoutCompilers = $needCompilers | ForEach-Object { '-class-', "BufferManager.Tests.$_" }

@{
    Name       = 'Windows under Wine'
    Variables  = $variables

    # Wine can fail to suspend a busy thread for a garbage collection, so the tests run one at a time.
    Tests      = @((New-AppHost win-x64 $CoreTests .exe), '-parallel', 'none') + $withoutCompilers
    PowerShell = Join-Path (Get-ToolFolder win) pwsh.exe
    Start      = {
        param([string] $Timeout, [string[]] $CommandLine, [string] $Log)

        $words = $CommandLine.ForEach{ $_.StartsWith('/') ? "Z:$_".Replace('/', '\') : $_ }
        $command = "stty cols 200 rows 50; $Timeout wine $(Join-ShellWord $words) > $(Join-ShellWord $Log) 2>&1"

        # With no console, which script gives it, pwsh.exe prints nothing and exits with 0.
        try { Invoke-Program 'script', '-qec', $command, '/dev/null' }
        finally { wineserver --kill } # Ends what a stopped suite left running under this WINEPREFIX.
    }
}
