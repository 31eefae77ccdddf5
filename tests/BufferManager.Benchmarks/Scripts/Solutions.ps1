# Test-BufferSolution on the C baseline and on faulty copies of it, beside a shell loop over the same files.
. "$PSScriptRoot/Common.ps1"

$right = "$Work/baseline.exe"
if ($IsWindows -or -not (Test-Path -LiteralPath $right)) { return Write-Host 'The Solutions suite needs sh and cc.' }

function New-Faulty([string] $Name, [string] $Old, [string] $New) {
    Set-Content -LiteralPath "$Work/$Name.c" -Value (Get-Content -LiteralPath "$PSScriptRoot/../Baselines/scalar.c" -Raw).Replace($Old, $New)
    Invoke-Program 'cc', '-O3', '-march=native', "$Work/$Name.c", '-o', "$Work/$Name.exe"
    "$Work/$Name.exe"
}

$tie = New-Faulty tie 'sum < best' 'sum <= best'
$overflow = New-Faulty overflow 'sum < best) { best = sum' '(short)sum < best) { best = (short)sum'
$endless = New-Faulty endless 'int run = 0' 'for (;;) puts("1"); int run = 0'
$null = New-BufferTestSet "$Work/tests" -Force
Assert-Answer 'Test-BufferSolution' (Test-BufferSolution $right, $tie, $overflow, $endless).Verdict 'Accepted WrongAnswer WrongAnswer OutputLimitExceeded'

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
