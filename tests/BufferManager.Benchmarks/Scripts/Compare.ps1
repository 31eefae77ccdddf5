# Each kind of work beside another commit of this project, to see whether a change has slowed any.
# BUFFERMANAGER_ROWS, a regular expression, picks rows by name.
. "$PSScriptRoot/Common.ps1"

$other = "$Work/other/output/BufferManager"
function Start-Pair([scriptblock] $Start) { @{ Ours = & $Start $Module ours; Other = & $Start $other other } }
function Test-Wanted([string] $Name) { $Name -match "$env:BUFFERMANAGER_ROWS" }

# $Command makes the inputs and gives the command, whose output must be the same on both sides.
function Compare-Work([string] $Name, [scriptblock] $Command, [hashtable] $Workers = $plain, [int] $Rounds = 11, [int] $WarmUp = 2) {
    if (-not (Test-Wanted $Name)) { return }
    $text = & $Command
    $jobs = [ordered] @{ Ours = @{ Worker = $Workers.Ours; Command = $text }; Other = @{ Worker = $Workers.Other; Command = $text } }
    Assert-Answer $Name (Invoke-Worker $jobs.Ours) "$(Invoke-Worker $jobs.Other)"
    $time = Measure-InTurn $jobs -Rounds $Rounds -WarmUp $WarmUp -Twice:($Rounds -gt 10)
    Write-Ratio $Name $time.Ours $time.Other
}

function Get-Large { ($script:large ??= New-CaseFile 2000).Path }
function Get-MainJob([string] $Path, [string] $Read, [string] $Find) { "Read-BufferInput '$Path' $Read | Find-FlushWindow $Find" }
function Get-Replay([string] $Path, [int] $Size = 64, [string] $Policy = 'Lru') {
    "(Measure-BufferPolicy '$Path' -BufferCount $Size -Policy $Policy).ForEach{ `$_.Hits, `$_.Transfers }"
}

function Get-TraceWithWrites {
    $path = "$Work/writes.txt"
    if (-not (Test-Path -LiteralPath $path)) { [BufferManager.Benchmarks.Inputs]::WriteTraceWithWrites($path, 200000) }
    $path
}

$plain = Start-Pair { Start-Worker $args[0] }
$portable = Start-Pair { Start-PortableWorker $args[0] "$Work/portable-$($args[1])" }
Write-Host "Our time over the other commit's"

# A new process needs dozens of calls to reach its full speed.
$warmUp = 30
foreach ($form in $LargeForms.Keys) {
    Compare-Work "large: $form" { Get-MainJob (New-LargeForm (Get-Large) $form) } -WarmUp $warmUp
    $warmUp = 2
}

Compare-Work 'large: -Strict' { Get-MainJob (Get-Large) -Read '-Strict' }
Compare-Work 'large: -Alignment 8' { Get-MainJob (Get-Large) -Find '-Alignment 8' }
Compare-Work 'large: netstandard2.0' { Get-MainJob (Get-Large) } $portable
$oneCore = Use-Environment @{ DOTNET_PROCESSOR_COUNT = 1 } { Start-Pair { Start-Worker $args[0] } }
Compare-Work 'large: no second thread' { Get-MainJob (Get-Large) } $oneCore
Compare-Work 'large: 2,000 files' {
    [BufferManager.Benchmarks.Inputs]::Split((Get-Large), "$Work/batch")
    Get-MainJob "$Work/batch/*.in"
}

Compare-Work 'small: by path' { "$(Get-MainJob (New-CaseFile 200000 100 10 0.05).Path) | Out-Null" }
Compare-Work 'small: from C#' {
    foreach ($worker in $plain.Values) { Add-LibraryLoop $worker }
    "[BufferManager.Benchmarks.LibraryLoop]::SumOfAnswers('$((New-CaseFile 1000000 100 10 0.05).Path)')"
}
Compare-Work 'piped: large cases' { "Get-Content '$((New-CaseFile 50).Path)' | Read-BufferInput | Find-FlushWindow" } -Rounds 9
Compare-Work 'piped: small cases' {
    "Get-Content '$((New-CaseFile 10000 100 10 0.05).Path)' | Read-BufferInput | Find-FlushWindow"
} -Rounds 9
Compare-Work 'piped: plain strings' { "[IO.File]::ReadLines('$((New-CaseFile 100).Path)') | Read-BufferInput | Find-FlushWindow" }

foreach ($form in $TraceForms.Keys) { Compare-Work "trace: $form" { Get-Replay (New-TraceForm $form) } }
Compare-Work 'trace: gzip, netstandard2.0' { Get-Replay (New-TraceForm 'Arc, in gzip') } $portable
Compare-Work 'trace: Import-Csv' {
    $rows = "Import-Csv '$(New-TraceForm 'Plain, CSV and CRLF')' | Select-Object -First 100000"
    "$rows | Measure-BufferPolicy -BufferCount 64 -Policy Lru | ForEach-Object Hits"
} -Rounds 5
foreach ($size in 16384, 131072) {
    foreach ($policy in 'Fifo', 'Clock', 'Lru', 'Arc', 'FlushWindow', 'ArcWindow') {
        Compare-Work "replay: $policy, $size" { Get-Replay (Get-Trace) $size $policy } -Rounds 7
        Compare-Work "replay with writes: $policy, $size" { Get-Replay (Get-TraceWithWrites) $size $policy } -Rounds 7
    }
}

# A run of the first program is mostly its start. The second one holds 20 MB, and works on every buffer for a while.
$slowStep = 'static volatile char held[20 << 20]; for (int step = 0; step < 20 << 20; step += 8) held[step] = 1; int run = 0'
foreach ($row in @{ Name = 'short runs'; Step = 'int run = 0' }, @{ Name = 'longer runs'; Step = $slowStep }) {
    if (-not (Get-Command cc -ErrorAction Ignore)) { continue }
    Compare-Work "solution: $($row.Name)" {
        $program = "$Work/$($row.Name -replace '\W').exe"
        $source = Get-Content -LiteralPath "$PSScriptRoot/../Baselines/scalar.c" -Raw
        Set-Content -LiteralPath "$program.c" -Value $source.Replace('int run = 0', $row.Step)
        Invoke-Program 'cc', '-O2', "$program.c", '-o', $program
        "(Test-BufferSolution '$program').Passed"
    } -Rounds 31
}

if (@(Get-Command g++, python3 -ErrorAction Ignore).Count -eq 2) {
    Compare-Work 'solution: an endless loop' {
        Set-Content -LiteralPath "$Work/loop.c" -Value 'int main(void) { for (;;); }'
        "(Test-BufferSolution '$Work/loop.c').Passed"
    } -Rounds 1 -WarmUp 0
    foreach ($extension in 'cpp', 'java', 'py') {
        Compare-Work "solution: one .$extension file" {
            "(Test-BufferSolution '$Root/tests/Module/Data/Solutions/right.$extension').Passed"
        } -Rounds 5 -WarmUp 0
    }

    # Each side gets -ThrottleLimit 2 if it has that parameter.
    Compare-Work 'solution: a class of 30' {
        "`$limit = if ((Get-Command Test-BufferSolution).Parameters.ThrottleLimit) { @{ ThrottleLimit = 2 } } else { @{} }
        (Get-ChildItem '$(New-Class)' | Test-BufferSolution @limit).Verdict"
    } -Rounds 1 -WarmUp 0
}

# From Import-Module to the last answer, in a new process each time.
foreach ($row in @{ Name = 'first call: one large case'; Cases = 1 }, @{ Name = 'first call: 2,000 large cases'; Cases = 2000 }) {
    if (-not (Test-Wanted $row.Name)) { continue }
    $file = New-CaseFile $row.Cases
    $runs = foreach ($round in 1..31) {
        $ours, $theirs = $Module, $other | ForEach-Object { [double] (Invoke-PowerShell "$PSScriptRoot/ColdRun.ps1" $_, $file.Path)[0] }
        @{ Ours = $ours; Other = $theirs }
    }
    Write-Ratio $row.Name (Get-Median $runs.Ours) (Get-Median $runs.Other)
}
