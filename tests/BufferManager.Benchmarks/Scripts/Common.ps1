# What the benchmark scripts share. Dot-source it.
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$env:POWERSHELL_TELEMETRY_OPTOUT = 1
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/../../../.build/Common.ps1"
$Work = Join-Path $Output benchmark
Import-Module $Module, "$Work/Helpers.dll"

# The forms of a file of large cases: the states to a line, the line end and the encoding.
$LargeForms = [ordered] @{
    'clean, LF'                = 80, "`n", 'ascii'
    'clean, CRLF'              = 80, "`r`n", 'ascii'
    'a space at each line end' = 80, " `n", 'ascii'
    'CR line ends'             = 80, "`r", 'ascii'
    'lines of 75 states'       = 75, "`n", 'ascii'
    'all N states on one line' = 100000, "`n", 'ascii'
    'UTF-16, CRLF'             = 80, "`r`n", 'utf-16'
}

# The forms of a trace: the ending of its name, a line as Inputs.WriteRows takes it, and the header.
$TraceRequests = 500000
$TraceForms = [ordered] @{
    'Plain'               = 'txt', '{0} 1'
    'Plain, CSV and CRLF' = 'txt', "{0},1`r", 'StartBlock,BlockCount'
    'Plain, in quotes'    = 'txt', '"{0}","1"', '"StartBlock","BlockCount"'
    'Arc'                 = 'txt', '{0} 1 0 {1}'
    'Arc, in gzip'        = 'gz', '{0} 1 0 {1}'
    'Msr'                 = 'txt', '12816638529{1:D7},hm,{3},{4},{2},4096,2833'
    'Blkparse'            = 'txt', '  8,0    {3} {1,8}     0.{1:D9}   512  D   R {2} + 8 [db]'
}

function New-LargeForm([string] $Clean, [string] $Form) {
    $width, $lineEnd, $encoding = $LargeForms[$Form]
    $path = "$Work/$($Form -replace '\W').txt"
    [BufferManager.Benchmarks.Inputs]::Rewrite($Clean, $path, $width, $lineEnd, [Text.Encoding]::GetEncoding($encoding))
    $path
}

function New-TraceForm([string] $Form) {
    $ending, $line, $header = $TraceForms[$Form]
    $path = "$Work/$($Form -replace '\W').$ending"
    [BufferManager.Benchmarks.Inputs]::WriteRows($path, $TraceRequests, $line, $header)
    $path
}

# A folder with 30 sources in C++, Java and Python. The end of a name, such as _WrongAnswer, is the verdict that it must get.
function New-Class {
    $class = [IO.Directory]::CreateDirectory("$Work/class").FullName
    $kinds = @(
        , (6, 'cpp', 'Accepted', '<iostream>', '<bits/stdc++.h>')
        , (5, 'cpp', 'Accepted', 'marker', 'right')
        , (2, 'cpp', 'WrongAnswer', 'cost < best', 'cost <= best')
        , (1, 'cpp', 'CompilationError', '// marker', '= = ;')
        , (3, 'java', 'Accepted', 'marker', 'right')
        , (1, 'java', 'WrongAnswer', 'cost < best', 'cost <= best')
        , (9, 'py', 'Accepted', 'marker', 'right')
        , (2, 'py', 'WrongAnswer', 'cost < best', 'cost <= best')
        , (1, 'py', 'CompilationError', '# marker', '= = ;')
    )
    $student = 0
    foreach ($kind in $kinds) {
        $count, $extension, $verdict, $old, $new = $kind
        $source = (Get-Content -LiteralPath "$Root/tests/Module/Data/Solutions/right.$extension" -Raw).Replace($old, $new)
        foreach ($copy in 1..$count) {
            # The step of 7 spreads each kind over the class.
            Set-Content -LiteralPath ('{0}/student{1:D2}_{2}.{3}' -f $class, (7 * $student++ % 30), $verdict, $extension) -Value $source
        }
    }

    $class
}

# It is compiled in the worker, against the build that the worker holds.
function Add-LibraryLoop([runspace] $Worker) {
    $references = '([BufferManager.BufferMap].Assembly.Location), "System.Runtime"'
    $options = "-ReferencedAssemblies $references -CompilerOptions /optimize -IgnoreWarnings"
    $command = "Add-Type -Path '$PSScriptRoot/../Helpers/LibraryLoop.cs' $options 3>`$null"
    Invoke-Worker @{ Worker = $Worker; Command = $command }
}

# A process holds one build of the module, so builds that are compared each run in a process of their own.
function Start-Worker([string] $Path) {
    $runspace = [runspacefactory]::CreateOutOfProcessRunspace($null)
    $runspace.Open()
    $setUp = "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'Ignore'; Import-Module '$($Path -replace "'", "''")'"
    Invoke-Worker @{ Worker = $runspace; Command = $setUp }
    $runspace
}

# .NET Framework has no tiers of compilation. With them, the loops of the build for Windows PowerShell would stay unoptimised.
function Start-PortableWorker([string] $Path, [string] $Folder) {
    $copy = Copy-Module $Folder netstandard2.0 -From $Path
    Use-Environment @{ DOTNET_TieredCompilation = 0 } { Start-Worker $copy }
}

# Gives a command's output, or with -Timed its time.
function Invoke-Worker([hashtable] $Call, [switch] $Timed) {
    $shell = [powershell]::Create($Call.Worker)
    $timing = "[GC]::Collect(); [GC]::WaitForPendingFinalizers(); [GC]::Collect(); Measure-Command { $($Call.Command) }"
    try { $shell.AddScript($Timed ? $timing : $Call.Command).Invoke() }
    finally { $shell.Dispose() }
}

# The trace that was given, unpacked, or else a synthetic one in the same format.
function Get-Trace {
    $trace, $given = "$Work/trace.txt", "$Work/given-trace"
    if (Test-Path -LiteralPath $trace) { return $trace }
    if (-not (Test-Path -LiteralPath $given)) {
        [BufferManager.Benchmarks.Inputs]::WriteTrace($trace, 200000)
    }
    elseif ("$(Get-Content -LiteralPath $given -AsByteStream -TotalCount 2)" -eq '31 139') {
        $unpacked = [IO.Compression.GZipStream]::new([IO.File]::OpenRead($given), [IO.Compression.CompressionMode]::Decompress)
        $reader = [IO.StreamReader]::new($unpacked)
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
                $candidate = $Candidates[$name]
                $time = $candidate -is [scriptblock] ? (Measure-Command $candidate) : (Invoke-Worker $candidate -Timed)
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
function New-CaseFile {
    param([int] $Cases, [int] $BufferCount = 100000, [int] $BlockCount = 10000, [double] $LockedRatio = 2e-5, [int] $Alignment = 1)

    $path = "$Work/$Cases-of-$BufferCount.txt"
    $answers = [BufferManager.Benchmarks.Inputs]::WriteCases($path, $Cases, $BufferCount, $BlockCount, $LockedRatio, $Alignment)
    Assert-Answer $path (Read-BufferInput -LiteralPath $path | Find-FlushWindow -Alignment $Alignment) $answers
    [pscustomobject] @{ Path = $path; Answers = $answers }
}

# The shell gives the file itself as standard input; a PowerShell pipe would slow the baseline down.
function Invoke-Baseline([string] $Program, [string] $InputPath, [switch] $Quiet) {
    $line = "`"$Program`" < `"$InputPath`""
    if ($Quiet) { $line += $IsWindows ? ' > NUL' : ' > /dev/null' }
    Invoke-Program ($IsWindows ? ('cmd', '/c', "`"$line`"") : ('sh', '-c', $line))
}
