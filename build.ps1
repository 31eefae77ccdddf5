#Requires -Version 7.4

<#
.SYNOPSIS
Builds, tests and releases BufferManager. CONTRIBUTING.md describes the tasks.

.PARAMETER Path
Run: the input files. The default is module/Examples/input.txt.

.PARAMETER Cases
Test: how many generated cases each kernel solves against brute force. The default is 2,000.

.PARAMETER Seed
Test: runs the seeded tests on other values. The default, 0, is the one that CI runs.

.PARAMETER Repository
Publish: a registered PSResourceGet repository. The Gallery's API key is read from PSGALLERY_API_KEY, and any other's
from NUGET_API_KEY.

.PARAMETER Against
Benchmark: a commit. Instead of the suites, each kind of work is timed beside that commit's build.

.PARAMETER PowerShellPath
Benchmark: the pwsh executable to measure on. The default is the one that runs this script.

.PARAMETER Trace
Benchmark: the trace to replay. The default is a synthetic one. Pictures: the trace P3, for docs/replay.svg.

.PARAMETER Suite
Benchmark: the parts to run, of Forms, Pipeline, Scale, Pool, Solutions, Class, Download, Traces, Replay and Kernels.
TestPlatforms: Mono, Windows or Arm64. The default is all.

.EXAMPLE
dotnet tool exec PowerShell -- ./build.ps1 Test
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Run', 'Test', 'TestEditions', 'TestPlatforms', 'Lint', 'Benchmark', 'Pictures', 'Package', 'Publish', 'Clean')]
    [string] $Task = 'Build',

    [Parameter(Position = 1)]
    [string] $Path,

    [ValidateRange(1, [int]::MaxValue)]
    [int] $Cases = 2000,

    [ValidateRange(0, 1000000)]
    [int] $Seed = 0,

    [string] $Repository,

    [string] $Against,

    [string] $PowerShellPath,

    [string] $Trace,

    [string[]] $Suite
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version Latest

# Gives the suites of the task that were named, in their proper spelling, or else all of them.
function Resolve-Suite([string[]] $Name) {
    $known = 'Forms', 'Pipeline', 'Scale', 'Pool', 'Solutions', 'Class', 'Download', 'Traces', 'Replay', 'Kernels'
    if ($Task -eq 'TestPlatforms') { $known = 'Mono', 'Windows', 'Arm64' }
    if (-not $Name) { return $known }

    # From another shell, a list arrives as one string.
    foreach ($wanted in $Name.Split(',', [StringSplitOptions] 'TrimEntries, RemoveEmptyEntries')) {
        if ($wanted -notin $known) { throw "There is no suite '$wanted'. Choose from $($known -join ', ')." }
        $known | Where-Object { $_ -eq $wanted }
    }
}

# Publish -WhatIf makes the package for real and holds back only the upload.
$dryRun = [bool] $WhatIfPreference
if ($Task -ne 'Publish' -and -not $PSCmdlet.ShouldProcess($PSScriptRoot, $Task)) { return }
$WhatIfPreference = $false

try {
    . "$PSScriptRoot/.build/Common.ps1"
    if ($Task -eq 'Publish' -and -not $Repository) { throw 'Publish needs -Repository, such as PSGallery.' }

    $Suite = Resolve-Suite $Suite

    # The benchmarks start further processes of the PowerShell that runs them, so the whole task moves to the other one.
    if ($Task -eq 'Benchmark' -and $PowerShellPath) {
        $options = '-Suite', ($Suite -join ',')
        if ($Against) { $options += '-Against', $Against }
        if ($Trace) { $options += '-Trace', $Trace }
        Invoke-Program (@((Convert-Path -LiteralPath $PowerShellPath), '-NoProfile', '-File', $PSCommandPath, 'Benchmark') + $options)
        return
    }

    if ($Task -notin 'Clean', 'Lint') { & "$PSScriptRoot/.build/Build.ps1" }

    switch ($Task) {
        Run { Invoke-PowerShell "$PSScriptRoot/.build/Run.ps1" ($Path ? $Path : "$PSScriptRoot/module/Examples/input.txt") }
        Test { Use-Environment @{ BUFFERMANAGER_CASES = $Cases; BUFFERMANAGER_SEED = $Seed } { & "$Root/.build/Test.ps1" } }
        TestEditions { & "$PSScriptRoot/.build/Test.ps1" -Editions }
        TestPlatforms { & "$PSScriptRoot/.build/Test.ps1" -Platforms $Suite }
        Lint { & "$PSScriptRoot/.build/Lint.ps1" }
        Benchmark { & "$PSScriptRoot/.build/Benchmark.ps1" -Suite $Suite -Against $Against -Trace $Trace }
        Pictures { Invoke-PowerShell "$PSScriptRoot/.build/Pictures.ps1" @(if ($Trace) { Convert-Path -LiteralPath $Trace }) }
        Package { & "$PSScriptRoot/.build/Package.ps1" }
        Publish {
            $package = & "$PSScriptRoot/.build/Package.ps1"
            & "$PSScriptRoot/.build/Publish.ps1" -Package $package -Repository $Repository -WhatIf:$dryRun
        }
        Clean { Remove-Folder $Output }
    }
}
catch {
    # A failed test run has said all there is to say in its last line.
    if ($_.FullyQualifiedErrorId -notlike 'TestsFailed*') { $Host.UI.WriteErrorLine("$Task failed: $_") }
    exit 1
}
