# What the benchmark scripts share. Dot-source it.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$env:POWERSHELL_TELEMETRY_OPTOUT = 1
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/../../../.build/Common.ps1"
$Work = Join-Path $Output benchmark
Import-Module $Module, "$Work/Helpers.dll"

$Release = "$Output/release/output/BufferManager"

# A process holds one build of the module, so builds that are compared each run in a process of their own.
function Start-Worker([string] $Path) {
    $runspace = [runspacefactory]::CreateOutOfProcessRunspace($null)
    $runspace.Open()
    Invoke-Worker @{ Worker = $runspace; Command = "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'Ignore'; Import-Module '$($Path -replace "'", "''")'" }
    $runspace
}

# Gives a command's output, or with -Timed its time.
function Invoke-Worker([hashtable] $Call, [switch] $Timed) {
    $shell = [powershell]::Create($Call.Worker)
    try { $shell.AddScript($Timed ? "[GC]::Collect(); [GC]::WaitForPendingFinalizers(); [GC]::Collect(); Measure-Command { $($Call.Command) }" : $Call.Command).Invoke() }
    finally { $shell.Dispose() }
}

# The trace that was given, unpacked, or else a synthetic one in the same format.
function Get-Trace {
    $trace, $given = "$Work/trace.txt", "$Work/given-trace"
    if (-not (Test-Path -LiteralPath $given)) {
        [BufferManager.Benchmarks.Inputs]::WriteTrace($trace, 200000)
    }
    elseif ("$(Get-Content -LiteralPath $given -AsByteStream -TotalCount 2)" -eq '31 139') {
        $reader = [IO.StreamReader]::new([IO.Compression.GZipStream]::new([IO.File]::OpenRead($given), [IO.Compression.CompressionMode]::Decompress))
        [IO.File]::WriteAllText($trace, $reader.ReadToEnd())
        $reader.Dispose()
    }
    else {
        Copy-Item -LiteralPath $given -Destination $trace
    }

    $trace
}

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[int] [Math]::Floor($Values.Count / 2)] }

# The candidates take turns, so that a slow spell of the machine hits them alike. Each run starts
# after a full collection: what Get-Content leaves behind makes every later collection slower.
# With -Twice, each timed run follows an untimed one, so that none pays for waking a process that has waited its turn.
function Measure-InTurn([Collections.IDictionary] $Candidates, [int] $Rounds = 15, [int] $WarmUp = 3, [switch] $Twice) {
    $times = @{}
    foreach ($round in 1..($WarmUp + $Rounds)) {
        foreach ($name in $Candidates.Keys) {
            foreach ($run in 0..[int] $Twice.IsPresent) {
                [GC]::Collect(); [GC]::WaitForPendingFinalizers(); [GC]::Collect()
                $time = $Candidates[$name] -is [scriptblock] ? (Measure-Command $Candidates[$name]) : (Invoke-Worker $Candidates[$name] -Timed)
            }

            if ($round -gt $WarmUp) { $times[$name] += @($time.TotalMilliseconds) }
        }
    }

    $medians = @{}
    foreach ($name in $times.Keys) { $medians[$name] = Get-Median $times[$name] }
    $medians
}

function Write-Ratio([string] $Label, [double] $Over, [double] $Under, [string] $Unit = 'ms') {
    Write-Host ('  {0,-58} {1,6:F2}x  ({2:N1} / {3:N1} {4})' -f $Label, ($Over / $Under), $Over, $Under, $Unit)
}

function Assert-Answer([string] $What, [object[]] $Actual, [string] $Expected) {
    if ("$Actual" -cne $Expected) { throw "$What gave a wrong answer." }
}

# Two locks a case on average, so that most cases have a window and some of the windows are ruled out.
function New-CaseFile([int] $Cases, [int] $BufferCount = 100000, [int] $BlockCount = 10000, [double] $LockedRatio = 2e-5, [int] $Alignment = 1) {
    $path = "$Work/$Cases-of-$BufferCount.txt"
    $answers = [BufferManager.Benchmarks.Inputs]::WriteCases($path, $Cases, $BufferCount, $BlockCount, $LockedRatio, $Alignment)
    Assert-Answer $path (Read-BufferInput -LiteralPath $path | Find-FlushWindow -Alignment $Alignment) $answers
    [pscustomobject] @{ Path = $path; Answers = $answers }
}

# The shell gives the file itself as standard input; a PowerShell pipe would slow the baseline down.
function Invoke-Baseline([string] $Program, [string] $InputPath, [string] $Arguments) {
    $line = "`"$Program`" $Arguments < `"$InputPath`""
    Invoke-Program ($IsWindows ? ('cmd', '/c', "`"$line`"") : ('sh', '-c', $line))
}
