# The main job in a warm process: large cases, piped lines and many small cases.
. "$PSScriptRoot/Common.ps1"

$large = New-CaseFile 2000
$candidates = [ordered] @{
    Ours    = { Read-BufferInput -LiteralPath $large.Path | Find-FlushWindow }
    Parse   = { Read-BufferInput -LiteralPath $large.Path }
    Reading = { [BufferManager.Benchmarks.PlainRead]::Run($large.Path) }
}
if (Test-Path -LiteralPath "$Work/baseline.exe") {
    $candidates.Baseline = { Invoke-Baseline "$Work/baseline.exe" $large.Path }
    Assert-Answer 'The baseline' ((& $candidates.Baseline) -ne '') $large.Answers
}

Write-Host '2,000 cases of N = 100,000, K = 10,000, by path'
$time = Measure-InTurn $candidates
if ($time.Baseline) { Write-Ratio "our speed over the C baseline's" $time.Baseline $time.Ours }
Write-Ratio 'our time over just reading the file' $time.Ours $time.Reading
Write-Host ('  of which: reading {0:F0}, parsing {1:F0}, garbage collection {2:F0}, solving {3:F0} ms' -f
    $time.Reading, ($time.Parse - $time.Reading - $time['Parse GC']), $time['Parse GC'], ($time.Ours - $time.Parse))

Write-Host '100,000 cases of N = 20, K = 4, by path'
$small = New-CaseFile 100000 20 4 0.05
$time = Measure-InTurn ([ordered] @{
        Ours = { Read-BufferInput -LiteralPath $small.Path | Find-FlushWindow }
        Bare = { New-BareObject 100000 | Send-BareObject }
    }) -WarmUp 8
Write-Ratio 'our time over two cmdlets that only pass objects' $time.Ours $time.Bare

Write-Host '100 cases of N = 100,000, K = 10,000, through Get-Content'
$piped = New-CaseFile 100
$candidates = [ordered] @{
    Ours = { Get-Content -LiteralPath $piped.Path | Read-BufferInput | Find-FlushWindow }
    Null = { Get-Content -LiteralPath $piped.Path | Out-Null }
}
Assert-Answer 'The pipeline' (& $candidates.Ours) $piped.Answers
$time = Measure-InTurn $candidates
Write-Ratio 'our time over Get-Content | Out-Null' $time.Ours $time.Null
