# Measure-BufferPolicy beside the C++ baseline. Both read the same unpacked trace.
. "$PSScriptRoot/Common.ps1"

$trace = Get-Trace
Write-Host "Replay of $((Test-Path -LiteralPath "$Work/given-trace") ? 'the given' : 'a synthetic') trace with 32,768 buffers"
foreach ($policy in 'FlushWindow', 'Lru') {
    $candidates = [ordered] @{
        Ours   = { Measure-BufferPolicy -LiteralPath $trace -BufferCount 32768 -Policy $policy }
        Larger = { Measure-BufferPolicy -LiteralPath $trace -BufferCount 327680 -Policy $policy }
    }
    if (Test-Path -LiteralPath "$Work/replay.exe") {
        $candidates.Baseline = { Invoke-Baseline "$Work/replay.exe" $trace "$policy 32768" }
        $result = & $candidates.Ours
        Assert-Answer $policy ($result.Blocks, $result.Hits, $result.Reads, $result.Transfers) (& $candidates.Baseline)
    }

    $time = Measure-InTurn $candidates -Rounds 5 -WarmUp 1
    if ($time.Baseline) { Write-Ratio "${policy}: our speed over the C++ baseline's" $time.Baseline $time.Ours }
    Write-Ratio "${policy}: time at ten times the pool" $time.Larger $time.Ours
}
