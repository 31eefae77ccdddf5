# The main job in a warm process, where PowerShell's own work counts: a batch of files, many small cases and piped lines.
. "$PSScriptRoot/Common.ps1"

Write-Host '2,000 files of one case of N = 100,000, K = 10,000, by wildcard'
$large = New-CaseFile 2000
[BufferManager.Benchmarks.Inputs]::Split($large.Path, "$Work/batch")
$pattern = "$([WildcardPattern]::Escape($Work))/batch/*.in"
[string[]] $files = Convert-Path $pattern
$candidates = [ordered] @{
    Batch     = { Read-BufferInput $pattern | Find-FlushWindow }
    One       = { Read-BufferInput -LiteralPath $large.Path | Find-FlushWindow }
    Resolving = { $ExecutionContext.SessionState.Path.GetResolvedProviderPathFromPSPath($pattern, [ref] $null).Count }
    Reading   = { [BufferManager.Benchmarks.PlainRead]::Run($files) }
}
Assert-Answer 'The batch' (& $candidates.Batch) $large.Answers
$time = Measure-InTurn $candidates -WarmUp 10
Write-Ratio 'our time over that for the same cases in one file' $time.Batch $time.One
Write-Ratio 'our time over just resolving the wildcard and reading' $time.Batch ($time.Resolving + $time.Reading)
Write-Host ('  PowerShell takes {0:F0} ms to resolve the wildcard' -f $time.Resolving)

Write-Host '200,000 cases of N = 100, K = 10, by path'
$small = New-CaseFile 200000 100 10 0.05
$lines = Read-BufferInput -LiteralPath $small.Path | Find-FlushWindow | ConvertTo-BufferOutput
Assert-Answer 'The output' ($lines -ne '') $small.Answers
[BufferManager.Benchmarks.GetBareLineCommand]::Lines = $lines
$requests = [Linq.Enumerable]::ToArray([BufferManager.BufferInput]::Read($small.Path))
[BufferManager.Benchmarks.GetBareRequestCommand]::Requests = $requests
[BufferManager.Benchmarks.GetBareWindowCommand]::Windows = [BufferManager.FlushWindow[]] $requests.FindWindow()
$lines = $null
$time = Measure-InTurn ([ordered] @{
        Two       = { Read-BufferInput -LiteralPath $small.Path | Find-FlushWindow }
        BareTwo   = { Get-BareRequest | Get-BareWindow }
        Three     = { Read-BufferInput -LiteralPath $small.Path | Find-FlushWindow | ConvertTo-BufferOutput }
        BareThree = { Get-BareRequest | Get-BareWindow | Get-BareLine }
    }) -WarmUp 5
Write-Ratio 'our time over cmdlets that only pass the same objects on' $time.Two $time.BareTwo
Write-Ratio 'the same with ConvertTo-BufferOutput' $time.Three $time.BareThree
[BufferManager.Benchmarks.GetBareLineCommand]::Lines = $null
[BufferManager.Benchmarks.GetBareRequestCommand]::Requests = $requests = $null
[BufferManager.Benchmarks.GetBareWindowCommand]::Windows = $null

Write-Host '100 cases of N = 100,000, K = 10,000, through Get-Content'
$piped = New-CaseFile 100
$candidates = [ordered] @{
    Ours = { Get-Content -LiteralPath $piped.Path | Read-BufferInput | Find-FlushWindow }
    Null = { Get-Content -LiteralPath $piped.Path | Out-Null }
}
Assert-Answer 'The pipeline' (& $candidates.Ours) $piped.Answers
$time = Measure-InTurn $candidates
Write-Ratio 'our time over Get-Content | Out-Null' $time.Ours $time.Null

Write-Host 'A million cases of N = 100, K = 10, from C#'
$million = New-CaseFile 1000000 100 10 0.05
$worker = Start-Worker $Module
Add-LibraryLoop $worker
$loop = "[BufferManager.Benchmarks.LibraryLoop]::SumOfAnswers('$($million.Path)')"
$candidates = [ordered] @{ Ours = @{ Worker = $worker; Command = $loop } }
Assert-Answer 'The library' (Invoke-Worker $candidates.Ours) ([Linq.Enumerable]::Sum([long[]] $million.Answers.Split(' ')))
if (Test-Path -LiteralPath "$Work/baseline.exe") {
    $candidates.Baseline = { Invoke-Baseline "$Work/baseline.exe" $million.Path -Quiet }
    $time = Measure-InTurn $candidates -Rounds 9
    Write-Ratio "our speed over the C baseline's" $time.Baseline $time.Ours
}

$allocated = '[GC]::GetTotalAllocatedBytes($true)'
$bytes = Invoke-Worker @{ Worker = $worker; Command = "`$before = $allocated; `$null = $loop; $allocated - `$before" }
Write-Host ('  {0:F0} bytes allocated for each case' -f ($bytes / 1e6))
