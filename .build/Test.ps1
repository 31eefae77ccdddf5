# Runs the test suites, each in a process of its own, and ends with one count of them all.
param([switch] $Editions, [string[]] $Platforms)

$results = Join-Path $Output test-results
Remove-Folder $results
$null = [IO.Directory]::CreateDirectory($results)

# A run that crashes, or that fails or finds no test without counting a failure, counts as one.
function Invoke-Suite([string] $Name, [scriptblock] $Run, [scriptblock] $Count) {
    Write-Host "== $Name"
    $report = Join-Path $results ($Name -replace '\W+', '-')
    $broke = $false
    try { & $Run $report | Out-Host }
    catch { $broke = $true; Write-Host $_ }
    $counts = (Test-Path -LiteralPath $report) ? (& $Count (Get-Content -LiteralPath $report -Raw)) : @{ passed = 0; failed = 0; skipped = 0 }
    [pscustomobject] @{
        Passed  = [int] $counts.passed
        Failed  = [Math]::Max([int] $counts.failed, [int] ($broke -or [int] $counts.passed -eq 0))
        Skipped = [int] $counts.skipped
    }
}

# $Start runs a command line. On another platform it also stands for the emulator.
function Test-Core([string] $Name, [hashtable] $Variables = @{}, [string[]] $Command = ('dotnet', $coreTests), [scriptblock] $Start = ${function:Invoke-Program}) {
    Use-Environment $Variables {
        Invoke-Suite "xUnit, $Name" { & $Start ($Command + '-noLogo', '-noColor', '-xml', $args[0]) } { ([xml] $args[0]).assemblies.assembly }
    }
}

function Test-Module([string] $Name, [string] $Folder = 'Module', [string] $Framework = 'net8.0', [string[]] $Command = $PowerShellCommand, [scriptblock] $Start = ${function:Invoke-Program}) {
    $copy = Copy-Module (Join-Path $results $Framework) $Framework
    Invoke-Suite "Pester, $Name" {
        Invoke-PowerShell "$PSScriptRoot/Pester.ps1" ($pester, "$Root/tests/$Folder", $copy, $Framework, $args[0]) $Command $Start
    } { $args[0] | ConvertFrom-Json }
}

$pester = Join-Path (Restore-Package "$PSScriptRoot/Pester.proj" Pester PesterVersion) tools Pester.psd1
$coreTests = Join-Path (Get-ProjectOutput BufferManager.Tests) BufferManager.Tests.dll
$thisEdition = "PowerShell $($PSVersionTable.PSVersion)"
$suites = if ($Platforms) {
    Build-Project tests/BufferManager.Tests
    . "$PSScriptRoot/Platforms/Common.ps1"

    # All are prepared first, so that what is missing is named at once.
    foreach ($platform in $Platforms.ForEach{ & "$PSScriptRoot/Platforms/$_.ps1" $coreTests }) {
        Use-Environment $platform.Variables {
            Test-Core $platform.Name -Command $platform.Tests -Start $platform.Start
            Test-Module $platform.Name -Command $platform.PowerShell -Start $platform.Start
        }
    }
}
elseif ($Editions) {
    Build-Project tests/PowerShell74
    Test-Module $thisEdition
    Test-Module 'PowerShell 7.4' -Command (Join-Path (Get-ProjectOutput PowerShell74) ($IsWindows ? 'pwsh.exe' : 'pwsh'))
    Test-Module "netstandard2.0 in $thisEdition" -Framework netstandard2.0
    if ($IsWindows -and (Get-Command powershell.exe -ErrorAction Ignore)) {
        # It must not look among the modules of PowerShell 7.
        Use-Environment @{ PSModulePath = $null } { Test-Module 'Windows PowerShell' -Framework netstandard2.0 -Command 'powershell.exe', '-ExecutionPolicy', 'Bypass' }
    }
}
else {
    Build-Project tests/BufferManager.Tests
    Test-Core 'this processor'
    Test-Core 'no AVX2' @{ DOTNET_EnableAVX2 = 0 }
    Test-Core 'no vectors' @{ DOTNET_EnableHWIntrinsic = 0 }
    Test-Module $thisEdition
    Test-Module 'the package' -Folder Package
}

$passed, $failed, $skipped = ($suites | Measure-Object Passed, Failed, Skipped -Sum).Sum
if ($skipped) { Write-Host "$skipped skipped; the reasons are above." }
Write-Host "$passed passed, $failed failed"
if ($failed) { Write-Error 'Tests failed.' -ErrorId TestsFailed }
