# The policies beside each other and beside the C++ baseline. All read the same unpacked trace.
. "$PSScriptRoot/Common.ps1"

$trace = Get-Trace
$policies = 'Fifo', 'Clock', 'Lru', 'Arc', 'FlushWindow', 'ArcWindow'
$hasBaseline = Test-Path -LiteralPath "$Work/replay.exe"
$ours = Start-Worker $Module
function New-Replay([runspace] $Worker, [string] $Size, [string] $Policy) {
    @{ Worker = $Worker; Command = "(Measure-BufferPolicy -LiteralPath '$trace' -BufferCount $Size -Policy $Policy).ForEach{ `$_.Blocks, `$_.Hits, `$_.Reads, `$_.Transfers }" }
}

foreach ($size in 16384, 131072, 524288) {
    Write-Host "Replay of $((Test-Path -LiteralPath "$Work/given-trace") ? 'the given' : 'a synthetic') trace with $('{0:N0}' -f $size) buffers"
    $candidates = [ordered] @{}
    foreach ($policy in $policies) {
        $candidates[$policy] = New-Replay $ours $size $policy

        # The baseline's window policies search the whole pool for each read, which takes minutes at the larger sizes.
        if ($hasBaseline -and ($policy -notlike '*Window' -or $size -eq 16384)) {
            $run = { Invoke-Baseline "$Work/replay.exe" $trace "$policy $size" }
            Assert-Answer $policy (Invoke-Worker $candidates[$policy]) (& $run)
            if ($policy -notlike '*Window') { $candidates["C++ $policy"] = [scriptblock]::Create("$run".Replace('$policy', $policy)) }
        }
    }

    $time = Measure-InTurn $candidates -Rounds 5 -WarmUp 1
    Write-Ratio "FlushWindow's time over Lru's" $time.FlushWindow $time.Lru
    Write-Ratio "ArcWindow's time over Arc's" $time.ArcWindow $time.Arc
    foreach ($policy in $policies.Where{ $time["C++ $_"] }) { Write-Ratio "${policy}: our speed over the C++ baseline's" $time["C++ $policy"] $time[$policy] }
}

Write-Host '-Policy All at those three sizes'
$sizes = '16384, 131072, 524288'
$oneCore = Use-Environment @{ DOTNET_PROCESSOR_COUNT = 1 } { Start-Worker $Module }
if (-not $IsMacOS) { Invoke-Worker @{ Worker = $oneCore; Command = '(Get-Process -Id $PID).ProcessorAffinity = 1; if ($IsLinux) { $null = taskset -a -p 1 $PID }' } }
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
