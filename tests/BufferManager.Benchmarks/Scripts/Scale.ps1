# A cold start, and how time and memory grow with the input.
. "$PSScriptRoot/Common.ps1"

function Measure-Process([pscustomobject] $File, [int] $Times = 1) {
    $runs = foreach ($run in 1..7) {
        $watch = [Diagnostics.Stopwatch]::StartNew()
        $milliseconds, $peak, $answers = Invoke-PowerShell "$PSScriptRoot/ColdRun.ps1" @(if ($File) { $Module, $File.Path, $Times })
        if ($File) { Assert-Answer 'A new process' $answers "$(@($File.Answers) * $Times)" }
        @{ Job = [double] $milliseconds; Process = $watch.Elapsed.TotalMilliseconds; Peak = [double] $peak / 1MB }
    }

    # The host's own peak jumps by about 10 MB from run to run, so a median would be a coin toss.
    $peaks = $runs.Peak | Sort-Object
    @{ Job = Get-Median $runs.Job; Process = Get-Median $runs.Process; LowestPeak = $peaks[0]; Peak = $peaks[-1] }
}

Write-Host 'One case of N = 100,000, K = 10,000, in a new process'
$idle = Measure-Process
$cold = Measure-Process (New-CaseFile 1)
$line = '  Import-Module to the answer: {0:F0} ms (the whole process {1:F0} ms, an idle one {2:F0} ms)'
Write-Host ($line -f $cold.Job, $cold.Process, $idle.Process)
Write-Host ('  highest peak memory over the lowest of an idle host: {0:F1} MB' -f ($cold.Peak - $idle.LowestPeak))

Write-Host '2,000 cases over 200, streamed'
$few, $many = (New-CaseFile 200), (New-CaseFile 2000)
$time = Measure-InTurn ([ordered] @{
        Few  = { Read-BufferInput -LiteralPath $few.Path | Find-FlushWindow }
        Many = { Read-BufferInput -LiteralPath $many.Path | Find-FlushWindow }
    })
Write-Ratio 'time' $time.Many $time.Few
$peak = (Measure-Process $many).Peak
Write-Ratio 'highest peak memory of a new process' $peak (Measure-Process $few).Peak MB
Write-Ratio 'the same, 20,000 cases over 2,000' (Measure-Process $many -Times 10).Peak $peak MB

Write-Host 'One pool of 100 million buffers over one of 10 million, K = 10,000'
$ten, $hundred = (New-CaseFile 1 10000000), (New-CaseFile 1 100000000)
$time = Measure-InTurn ([ordered] @{
        Ten     = { Read-BufferInput -LiteralPath $ten.Path | Find-FlushWindow }
        Hundred = { Read-BufferInput -LiteralPath $hundred.Path | Find-FlushWindow }
    })
Write-Ratio 'time' $time.Hundred $time.Ten
$held = foreach ($file in $ten, $hundred) {
    $before = [GC]::GetTotalMemory($true)
    $request = Read-BufferInput -LiteralPath $file.Path
    Write-Host ('  memory once read, N = {0:N0}: {1:F2} bytes a buffer' -f
        $request.BufferCount, (([GC]::GetTotalMemory($true) - $before) / $request.BufferCount))
    $request
}

Write-Host 'Options on 10 million buffers, over one plain search'
$request = $held[0]
foreach ($blockCount in 100, 10000) {
    $time = Measure-InTurn ([ordered] @{
            Plain   = { $request | Find-FlushWindow $blockCount }
            Top     = { $request | Find-FlushWindow $blockCount -Top 1000 }
            Aligned = { $request | Find-FlushWindow $blockCount -Alignment 8 }
        })
    Write-Ratio "-Top 1000, K = $blockCount" $time.Top $time.Plain
    Write-Ratio "-Alignment 8, K = $blockCount" $time.Aligned $time.Plain
}
