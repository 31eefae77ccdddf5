# Test-BufferSolution on the C baseline and on faulty copies of it, beside a shell loop over the same files.
. "$PSScriptRoot/Common.ps1"

$right = "$Work/baseline.exe"
if ($IsWindows -or -not (Test-Path -LiteralPath $right)) { return Write-Host 'The Solutions suite needs sh and cc.' }

function New-Faulty([string] $Name, [string] $Old, [string] $New) {
    $source = Get-Content -LiteralPath "$PSScriptRoot/../Baselines/scalar.c" -Raw
    Set-Content -LiteralPath "$Work/$Name.c" -Value $source.Replace($Old, $New)
    Invoke-Program 'cc', '-O3', '-march=native', "$Work/$Name.c", '-o', "$Work/$Name.exe"
    "$Work/$Name.exe"
}

$tie = New-Faulty tie 'sum < best' 'sum <= best'
$overflow = New-Faulty overflow 'sum < best) { best = sum' '(short)sum < best) { best = (short)sum'
$endless = New-Faulty endless 'int run = 0' 'for (;;) puts("1"); int run = 0'
$null = New-BufferTestSet "$Work/tests" -Force
$verdicts = (Test-BufferSolution $right, $tie, $overflow, $endless).Verdict
Assert-Answer 'Test-BufferSolution' $verdicts 'Accepted WrongAnswer WrongAnswer OutputLimitExceeded'

Write-Host 'The built-in tests on a C solution'
$time = Measure-InTurn ([ordered] @{
        Loop     = { Invoke-Program 'sh', '-c', 'for file in "$1"/*.in; do "$0" < "$file" > /dev/null; done', $right, "$Work/tests" }
        Right    = { Test-BufferSolution $right }
        Tie      = { Test-BufferSolution $tie }
        Overflow = { Test-BufferSolution $overflow }
    })
Write-Ratio "a right solution: our time over a shell loop's" $time.Right $time.Loop
Write-Ratio 'shrinking a small failure: time over a right solution' $time.Tie $time.Right
Write-Ratio 'shrinking a large failure: time over a right solution' $time.Overflow $time.Right

$peaks = foreach ($calls in 10, 90) {
    1..$calls | ForEach-Object { $null = Test-BufferSolution $endless }
    [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1MB
}
Write-Ratio 'endless output: peak memory after 100 programs over 10' $peaks[1] $peaks[0] MB

Write-Host '-TestPath on 1,000 large cases, in a new process'
$large = (New-CaseFile 1000).Path
Set-Content -LiteralPath "$Work/peak.ps1" -Value {
    param([string] $Module, [string] $Program, [string] $TestPath)
    if ($Program) {
        Import-Module $Module
        $null = Test-BufferSolution $Program -TestPath $TestPath -TimeoutSeconds 60 | Out-String
    }
    [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1MB
}
$idle = [double] (Invoke-PowerShell "$Work/peak.ps1")
foreach ($program in $right, $tie, $endless) {
    $peak = [double] (Invoke-PowerShell "$Work/peak.ps1" $Module, $program, $large)
    $name = Split-Path $program -LeafBase
    Write-Ratio "${name}: peak memory above idle, over the file" ($peak - $idle) ((Get-Item $large).Length / 1MB) MB
}

if (-not (Get-Command g++ -ErrorAction Ignore)) { return }

# -Quiet does the same for a correct program, but skips the checked build.
Write-Host 'A correct C++ source: time with the checked build over time without it'
$plain = Get-Content -LiteralPath "$Root/tests/Module/Data/Solutions/right.cpp" -Raw
$allHeaders = $plain.Replace('<iostream>', '<bits/stdc++.h>')
$sources = [ordered] @{
    'two headers'                      = $plain
    'bits/stdc++.h'                    = $allHeaders
    'bits/stdc++.h, one case in a run' = $allHeaders.Replace('std::cin >> cases;', 'cases = 1;')
}
foreach ($name in $sources.Keys) {
    Set-Content -LiteralPath "$Work/source.cpp" -Value $sources[$name]
    $time = Measure-InTurn -Rounds 5 -WarmUp 1 ([ordered] @{
            Checked = { Assert-Answer $name (Test-BufferSolution "$Work/source.cpp" -AnyForm).Verdict Accepted }
            Quiet   = { Assert-Answer $name (Test-BufferSolution "$Work/source.cpp" -AnyForm -Quiet) True }
        })
    Write-Ratio $name $time.Checked $time.Quiet
}
