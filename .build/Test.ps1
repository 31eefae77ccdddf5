# Runs the test suites, each in a process of its own, and ends with one count of them all.
# No suite of the plain run is repeated by -Editions, so a full check takes both.
param([switch] $Editions, [string[]] $Platforms)

# The tests aimed at code that depends on the processor's vector instructions.
$vectorClasses = 'ContestPropertyTests', 'GeneratedCaseTests', 'MapTests', 'RowPackerTests', 'SolverTests'

. "$PSScriptRoot/SuiteLog.ps1"

$results = Join-Path $Output test-results
Remove-Folder $results
$null = [IO.Directory]::CreateDirectory($results)

function Get-ResultPath([string] $Name) { Join-Path $results ($Name -replace '\W+', '-').Trim('-') }

function New-CoreSuite(
    [string] $Name,
    [hashtable] $Variables = @{},
    [string[]] $Filter = @(),
    [string[]] $Command = ('dotnet', $coreTests)
) {
    $report = "$(Get-ResultPath $Name).xml"
    [pscustomobject] @{
        Name        = "xUnit, $Name"
        CommandLine = $Command + $Filter + ('-noLogo', '-noColor', '-reporter', 'verbose', '-xml', $report)
        Variables   = $Variables
        Report      = $report
    }
}

function New-ModuleSuite(
    [string] $Name,
    [hashtable] $Variables = @{},
    [string] $Folder = 'Module',
    [string] $Framework = 'net8.0',
    [string[]] $Command = $PowerShellCommand
) {
    $report = "$(Get-ResultPath $Name).json"
    $copy = Copy-Module (Get-ResultPath $Name) $Framework
    $arguments = $pester, "$Root/tests/$Folder", $copy, $Framework, $report
    [pscustomobject] @{
        Name        = "Pester, $Name"
        CommandLine = $Command + ('-NoProfile', '-NonInteractive', '-File', "$PSScriptRoot/Pester.ps1") + $arguments
        Variables   = $Variables
        Report      = $report
    }
}

# xUnit as on lesser processors. The option '-class' picks these classes, and '-class-' all the others.
function New-LesserProcessorSuite([string] $Part, [string] $Option, [string[]] $Class) {
    $filter = $Class.ForEach{ $Option, "BufferManager.Tests.$_" }
    New-CoreSuite "$Part, no AVX2" @{ DOTNET_EnableAVX2 = 0 } $filter
    New-CoreSuite "$Part, no vectors" @{ DOTNET_EnableHWIntrinsic = 0 } $filter
}

# A platform runs xUnit and Pester, unless it has a program of its own.
function New-PlatformSuite([hashtable] $Platform) {
    if ($Platform.ContainsKey('Program')) {
        $report = "$(Get-ResultPath $Platform.Name).json"
        return [pscustomobject] @{ Name = $Platform.Name; CommandLine = $Platform.Program + $report; Report = $report }
    }

    New-CoreSuite $Platform.Name -Command $Platform.Tests
    New-ModuleSuite $Platform.Name -Command $Platform.PowerShell
}

# A run that crashes, or that fails or finds no test without counting a failure, counts as one.
function Get-Count([pscustomobject] $Suite, [bool] $Broke) {
    $counts = @{ passed = 0; failed = 0; skipped = 0 }
    if (Test-Report $Suite) {
        $text = Get-Content -LiteralPath $Suite.Report -Raw
        $counts = $Suite.Report -like '*.xml' ? ([xml] $text).assemblies.assembly : ($text | ConvertFrom-Json)
    }

    [pscustomobject] @{
        Passed  = [int] $counts.passed
        Failed  = [Math]::Max([int] $counts.failed, [int] ($Broke -or [int] $counts.passed -eq 0))
        Skipped = [int] $counts.skipped
    }
}

# Runs suites two at a time, each under a time limit, so give the longest first. What each prints is shown when it ends.
function Invoke-TwoAtATime([pscustomobject[]] $Suites) {
    Write-Host "Running $($Suites.Count) suites, two at a time."
    $minutes = [double] ($env:BUFFERMANAGER_SUITE_MINUTES ?? 15)
    $Suites | ForEach-Object -ThrottleLimit 2 -Parallel {
        $ErrorActionPreference = 'Stop'
        $start = [Diagnostics.ProcessStartInfo]::new($_.CommandLine[0], [string[]] ($_.CommandLine | Select-Object -Skip 1))
        $start.RedirectStandardOutput = $true
        $start.RedirectStandardError = $true

        # Threads share the environment, so a suite's variables are given to its process alone.
        foreach ($variable in $_.Variables.GetEnumerator()) {
            if ($null -eq $variable.Value) { $null = $start.Environment.Remove($variable.Key) }
            else { $start.Environment[$variable.Key] = $variable.Value }
        }

        $process = [Diagnostics.Process]::Start($start)
        $errors = $process.StandardError.ReadToEndAsync()
        $printed = $process.StandardOutput.ReadToEndAsync()
        $hasEnded = $process.WaitForExit([int] [Math]::Min(60000 * $using:minutes, [int]::MaxValue))
        if (-not $hasEnded) { $process.Kill($true) }
        $process.WaitForExit()
        $failure = if (-not $hasEnded) { "The suite was stopped after $using:minutes minutes." }
        elseif ($process.ExitCode) { "The suite exited with code $($process.ExitCode)." }
        @{ Suite = $_; Printed = ($printed.Result + $errors.Result) -split '\r?\n'; Failure = $failure }
    } | ForEach-Object {
        Write-Host "== $($_.Suite.Name)"
        Show-SuiteLog $_.Suite $_.Printed $_.Failure
        Get-Count $_.Suite ([bool] $_.Failure)
    }
}

$pester = Join-Path (Restore-Package "$PSScriptRoot/Pester.proj" Pester PesterVersion) tools Pester.psd1
$coreTests = Join-Path (Get-ProjectOutput BufferManager.Tests) BufferManager.Tests.dll
$thisEdition = "PowerShell $($PSVersionTable.PSVersion)"
Build-Project tests/BufferManager.Tests

$counts = if ($Platforms) {
    . "$PSScriptRoot/Platforms/Common.ps1"
    . "$PSScriptRoot/Platforms/Emulate.ps1"

    # All are prepared first, so that what is missing is named at once.
    foreach ($platform in $Platforms.ForEach{ & "$PSScriptRoot/Platforms/$_.ps1" $coreTests }) {
        Use-Environment $platform.Variables {
            foreach ($suite in New-PlatformSuite $platform) { Get-Count $suite (-not (Invoke-Emulated $suite $platform.Start)) }
        }
    }
}
elseif ($Editions) {
    Build-Project tests/PowerShell74
    $powerShell74 = Join-Path (Get-ProjectOutput PowerShell74) ($IsWindows ? 'pwsh.exe' : 'pwsh')
    Invoke-TwoAtATime @(
        New-ModuleSuite 'PowerShell 7.4' -Command $powerShell74
        New-ModuleSuite "netstandard2.0 in $thisEdition" -Framework netstandard2.0
        if ($IsWindows -and (Get-Command powershell.exe -ErrorAction Ignore)) {
            # It must not look among the modules of PowerShell 7.
            $command = 'powershell.exe', '-ExecutionPolicy', 'Bypass'
            New-ModuleSuite 'Windows PowerShell' @{ PSModulePath = $null } -Framework netstandard2.0 -Command $command
        }

        # Grading spends its time in compilers, and has no code that depends on the processor.
        $gradingClasses = (Get-ChildItem -LiteralPath "$Root/tests/BufferManager.Tests/Grading").BaseName
        New-LesserProcessorSuite 'all but vector code and grading' '-class-' ($vectorClasses + $gradingClasses)
    )
}
else {
    # A debug build has Debug.Assert switched on. It is optimised here only to save time.
    Invoke-DotNet 'build', 'tests/BufferManager.Tests', '-c', 'Debug', '-p:Optimize=true',
        "-p:ArtifactsPath=$Output/assertions", '-v', 'quiet', '--tl:off', '--nologo'
    $withAssertions = 'dotnet', "$Output/assertions/bin/BufferManager.Tests/debug/BufferManager.Tests.dll"
    Invoke-TwoAtATime @(
        New-ModuleSuite $thisEdition
        New-ModuleSuite 'the package' -Folder Package
        New-CoreSuite 'this processor'
        New-LesserProcessorSuite 'vector code' '-class' $vectorClasses
        $filter = $vectorClasses.ForEach{ '-class', "BufferManager.Tests.$_" }
        New-CoreSuite 'vector code, with assertions' -Filter $filter -Command $withAssertions
    )
}

$passed, $failed, $skipped = ($counts | Measure-Object Passed, Failed, Skipped -Sum).Sum
if ($skipped) { Write-Host "$skipped skipped; the reasons are above." }
if ($failed) { Write-Host "These tests ran with -Seed $([int] $env:BUFFERMANAGER_SEED)." }
Write-Host "$passed passed, $failed failed"
if ($failed) { Write-Error 'Tests failed.' -ErrorId TestsFailed }
