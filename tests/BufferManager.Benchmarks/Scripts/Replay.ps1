# The policies beside each other.
. "$PSScriptRoot/Common.ps1"

$trace = Get-Trace
$policies = 'Fifo', 'Clock', 'Lru', 'Arc', 'FlushWindow', 'ArcWindow', 'S3Fifo', 'S3FifoWindow', 'Lirs', 'LirsWindow'
$ours = Start-Worker $Module
function New-Replay([runspace] $Worker, [string] $Size, [string] $Policy) {
    $replay = "Measure-BufferPolicy -LiteralPath '$trace' -BufferCount $Size -Policy $Policy"
    @{ Worker = $Worker; Command = "($replay).ForEach{ `$_.Blocks, `$_.Hits, `$_.Reads, `$_.Transfers }" }
}

foreach ($size in 16384, 131072, 524288) {
    $kind = (Test-Path -LiteralPath "$Work/given-trace") ? 'the given' : 'a synthetic'
    Write-Host "Replay of $kind trace with $('{0:N0}' -f $size) buffers"
    $candidates = [ordered] @{}
    foreach ($policy in $policies + 'Belady') { $candidates[$policy] = New-Replay $ours $size $policy }
    $time = Measure-InTurn $candidates -Rounds 5 -WarmUp 1
    Write-Ratio "FlushWindow's time over Lru's" $time.FlushWindow $time.Lru
    foreach ($evictor in 'Arc', 'S3Fifo', 'Lirs') {
        Write-Ratio "${evictor}Window's time over $evictor's" $time["${evictor}Window"] $time[$evictor]
    }
    Write-Ratio "Belady's time over Lru's" $time.Belady $time.Lru
}

Write-Host '-Policy All at those three sizes'
$sizes = '16384, 131072, 524288'
$oneCore = Use-Environment @{ DOTNET_PROCESSOR_COUNT = 1 } { Start-Worker $Module }
if (-not $IsMacOS) {
    Invoke-Worker @{
        Worker = $oneCore
        Command = '(Get-Process -Id $PID).ProcessorAffinity = 1; if ($IsLinux) { $null = taskset -a -p 1 $PID }'
    }
}
$candidates = [ordered] @{ All = New-Replay $ours $sizes All; One = New-Replay $oneCore $sizes All }
Assert-Answer 'One core' (Invoke-Worker $candidates.One) "$(Invoke-Worker $candidates.All)"
$time = Measure-InTurn $candidates -Rounds 5 -WarmUp 1
Write-Ratio 'the speed on all cores over that on one' $time.One $time.All

Write-Host 'Memory allocated for 524,288 buffers, beyond that for one'
foreach ($policy in $policies) {
    $null, $one, $many = foreach ($size in 1, 1, 524288) {
        $before = [GC]::GetTotalAllocatedBytes($true)
        $null = Measure-BufferPolicy -LiteralPath $trace -BufferCount $size -Policy $policy
        [GC]::GetTotalAllocatedBytes($true) - $before
    }
    Write-Host ('  {0,-12} {1,5:F1} bytes a buffer' -f $policy, (($many - $one) / 524288))
}
