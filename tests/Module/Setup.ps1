# What the test files share. Each dot-sources it in BeforeAll.
. "$PSScriptRoot/../../.build/Common.ps1"
if ($env:BUFFERMANAGER_MODULE) { $Module = $env:BUFFERMANAGER_MODULE }
Import-Module $Module
$Examples = Join-Path $Module Examples
$Sample = Join-Path $Examples input.txt
$ErrorActionPreference = 'Stop'

# What build.ps1 Test -Seed gives. A test adds it to any seed on whose values its expectations do not depend.
$SeedOffset = [int] $env:BUFFERMANAGER_SEED * 1000

# These tests also run on Windows PowerShell 5.1, so what it lacks is skipped or splatted.
$AsBytes = if ($PSEdition -eq 'Desktop') { @{ Encoding = 'Byte' } } else { @{ AsByteStream = $true } }
function Skip-Desktop([string] $Lacks) {
    if ($PSEdition -eq 'Desktop') { Set-ItResult -Skipped -Because "Windows PowerShell has no $Lacks" }
}

# For a test that keeps a thread spinning. TestPlatforms sets the variable.
function Skip-Wine {
    if ($OnWindows -and $env:WINEPREFIX) {
        Set-ItResult -Skipped -Because 'under Wine, a garbage collection beside any spinning thread can hang, even with no module loaded'
    }
}

# For a test that starts PowerShell many times, as each failing .ps1 program does. TestPlatforms sets the variables.
function Skip-Emulator {
    if ($env:WINEPREFIX -or $env:QEMU_LD_PREFIX) { Set-ItResult -Skipped -Because 'an emulator takes too long to start PowerShell often' }
}

# Under qemu, the emulator's own memory counts as a program's, which puts any PowerShell script above the default limit.
# A test that runs a script from another runspace or process must give the limit itself.
$PSDefaultParameterValues = @{}
if ($env:QEMU_LD_PREFIX) { $PSDefaultParameterValues['Test-BufferSolution:MemoryLimit'] = 1GB }

# The tests agree to run their own programs on a system that cannot confine them. Consent.Tests.ps1 covers the question.
$PSDefaultParameterValues['Test-BufferSolution:Force'] = $true

function Skip-Unconfined {
    $probe = New-ShellProgram "cat '$(New-TestFile 0)' || echo 1"
    if ($OnWindows -or -not (Test-BufferSolution $probe -TestPath (New-TestFile "1 1`n0`n") -TimeoutSeconds 600 -Quiet)) {
        Set-ItResult -Skipped -Because 'this system cannot confine programs'
    }
}

# Whether a program is in a folder of PATH. Get-Command finds none under Wine.
function Test-Installed([string] $Name) {
    $file = if ($OnWindows) { "$Name.exe" } else { $Name }
    [bool] $env:PATH.Split([IO.Path]::PathSeparator).Where{ [IO.File]::Exists("$_/$file") }
}

# Writes a file in the test drive, exactly as given, and gives its path.
function New-TestFile([string] $Text, [string] $Name = "$(New-Guid).txt", [Text.Encoding] $Encoding = [Text.UTF8Encoding]::new($false)) {
    $path = [IO.FileInfo] (Join-Path $TestDrive $Name)
    $path.Directory.Create()
    [IO.File]::WriteAllText($path, $Text, $Encoding)
    $path.FullName
}

# Writes a program for the system's shell, which starts much faster than PowerShell. Simple lines suit both sh and cmd.
function New-ShellProgram([string[]] $Line) {
    if ($OnWindows) { return New-TestFile ((@('@echo off') + $Line + '') -join "`r`n") "$(New-Guid).cmd" }

    $path = New-TestFile ((@('#!/bin/sh') + $Line + '') -join "`n") "$(New-Guid).sh"
    Invoke-Program 'chmod', '+x', $path
    $path
}

# The first block of code below a heading of the manual.
function Get-Recipe([string] $Page, [string] $Heading) {
    $found = [regex]::Match((Get-Content "$Root/docs/$Page" -Raw), "(?s)# $Heading\n.*?``````\w+\n(.*?)``````")
    if (-not $found.Success) { throw "$Page has no code below '$Heading'." }
    [scriptblock]::Create($found.Groups[1].Value)
}

# The text as one gzip member.
function Compress-Text([string] $Text) {
    $packed = [IO.MemoryStream]::new()
    $writer = [IO.StreamWriter]::new([IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionMode]::Compress))
    $writer.Write($Text)
    $writer.Dispose()
    , $packed.ToArray()
}

function New-NamedPipe {
    if ($OnWindows) { Set-ItResult -Skipped -Because 'Windows has no mkfifo' }
    $path = Join-Path $TestDrive (New-Guid)
    Invoke-Program 'mkfifo', $path
    $path
}

# The path of a real trace. They are not part of the project, so a test is skipped without them.
function Get-SharedTrace([string] $Name) {
    $path = "$Root/../shared/traces/$Name"
    if (-not (Test-Path -LiteralPath $path)) {
        Set-ItResult -Skipped -Because "the trace ../shared/traces/$Name is not part of the project"
    }
    $path
}

# Runs a command past its non-terminating errors, and gives its streams apart.
function Get-Outcome([scriptblock] $Command) {
    $ErrorActionPreference = 'Continue'
    $all = @(& $Command 2>&1 3>&1 4>&1)
    $errors = $all.Where{ $_ -is [Management.Automation.ErrorRecord] }
    [pscustomobject] @{
        Output   = $all.Where{ $_ -isnot [Management.Automation.ErrorRecord] -and $_ -isnot [Management.Automation.InformationalRecord] }
        Errors   = $errors
        Ids      = $errors.ForEach{ $_.FullyQualifiedErrorId -replace ',.*' } -join ' '
        Warnings = $all.Where{ $_ -is [Management.Automation.WarningRecord] }
        Verbose  = $all.Where{ $_ -is [Management.Automation.VerboseRecord] }
    }
}

# One error with this id and this in its message, and no output.
function Assert-Refusal([scriptblock] $Command, [string] $Id, [string] $Message = '*') {
    $outcome = Get-Outcome $Command
    $outcome.Ids | Should -BeExactly $Id
    "$($outcome.Errors)" | Should -BeLike $Message
    $outcome.Output | Should -HaveCount 0
}

# Requests as 'case K states', with commas between.
function Format-Request([object[]] $Request) { $Request.ForEach{ "$($_.Case) $($_.BlockCount) $($_.Map)" } -join ', ' }

# Starts a script in a runspace of its own, where a test can stop it and read its progress.
function Start-Runspace([scriptblock] $Script, [object[]] $ArgumentList = @()) {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument($Module).Invoke()
    $shell.Commands.Clear()
    $null = $shell.AddScript($Script).AddParameters($ArgumentList)
    [pscustomobject] @{ Shell = $shell; Running = $shell.BeginInvoke() }
}

# Waits for a condition. The deadline only turns a hang into a failure.
function Wait-Until([scriptblock] $Condition) {
    $waited = [Diagnostics.Stopwatch]::StartNew()
    while (-not (& $Condition)) {
        if ($waited.Elapsed.TotalMinutes -gt 5) { throw "This never came true: $Condition" }
        Start-Sleep -Milliseconds 20
    }
}

# The first progress record of a run, or nothing if the run ends without one.
function Wait-Progress([pscustomobject] $Run) {
    Wait-Until { $Run.Shell.Streams.Progress.Count -or $Run.Running.IsCompleted }
    $Run.Shell.Streams.Progress[0]
}

# What a run gives, once it has ended.
function Wait-Output([pscustomobject] $Run) {
    Wait-Until { $Run.Running.IsCompleted }
    $Run.Shell.EndInvoke($Run.Running)
}

# Stops a run as Ctrl+C does. It must still be at work, and must end without an error.
function Assert-Stop([pscustomobject] $Run) {
    $Run.Shell.InvocationStateInfo.State | Should -Be Running
    $stopping = $Run.Shell.BeginStop($null, $null)
    Wait-Until { $stopping.IsCompleted }
    $Run.Shell.InvocationStateInfo.State | Should -Be Stopped
    $Run.Shell.Streams.Error | Should -BeNullOrEmpty
    $Run.Shell.Dispose()
}

# Whether a file is open, in this process or another.
function Test-FileOpen([string] $Path) {
    try { [IO.File]::Open($Path, 'Open', 'ReadWrite', 'None').Dispose() }
    catch [IO.IOException] { return [IO.File]::Exists($Path) }
    $false
}

# Runs a command with a temporary folder of its own, and checks that it leaves nothing there.
function Use-EmptyTemp([scriptblock] $Command) {
    $temp = (New-Item "$TestDrive/$(New-Guid)" -ItemType Directory).FullName
    Use-Environment @{ TMPDIR = $temp; TMP = $temp } $Command
    Get-ChildItem $temp -Force | Should -BeNullOrEmpty
}

# Runs a script in a new process with more environment variables, and gives what it prints.
function Invoke-NewProcess([scriptblock] $Script, [string[]] $ArgumentList = @(), [hashtable] $Environment = @{}) {
    Use-Environment $Environment { Invoke-PowerShell (New-TestFile $Script "$(New-Guid).ps1") $ArgumentList }
}

# The same on a system that lacks a feature of Linux, which Data/without.c names. Other systems lack them all.
function Invoke-Without([string] $Feature, [scriptblock] $Script, [string[]] $ArgumentList = @()) {
    if ($OnWindows -or $env:QEMU_LD_PREFIX -or -not (Test-Path /proc/thread-self)) { return Invoke-NewProcess $Script $ArgumentList }
    if (-not (Test-Installed gcc)) { Set-ItResult -Skipped -Because 'gcc is not installed' }

    Invoke-Program 'gcc', "$Root/tests/Module/Data/without.c", '-o', "$TestDrive/without"
    $file = New-TestFile $Script "$(New-Guid).ps1"
    $command = $PowerShellCommand + '-NoProfile', '-NonInteractive', '-File', $file + $ArgumentList
    Invoke-Program (@("$TestDrive/without", $Feature) + $command)
}

# A copy of a value as a job or a remote session would return it.
function Copy-Serialised([object] $Value) {
    , [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value, 3))
}

# A killed orphan stays in the process list until the system's first process collects it.
function Test-Running([int] $Id) {
    $state = Get-Content "/proc/$Id/stat" -ErrorAction Ignore
    [bool] (Get-Process -Id $Id -ErrorAction Ignore) -and "$state" -notmatch '\) [ZX] '
}
