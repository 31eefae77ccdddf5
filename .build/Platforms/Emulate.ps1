# Runs a test suite in an emulator, under a time limit. Dot-source it.

# Returns whether the suite ended well. $Start runs a command line in the emulator, behind the command that times it out.
function Invoke-Emulated([pscustomobject] $Suite, [scriptblock] $Start) {
    $minutes = [double] ($env:BUFFERMANAGER_SUITE_MINUTES ?? 60)
    $log = "$($Suite.Report).log"
    Write-Host "== $($Suite.Name); its log is $log"

    $clock = [Diagnostics.Stopwatch]::StartNew()
    $failure = $null
    try { & $Start "timeout --foreground --kill-after=10 ${minutes}m" $Suite.CommandLine $log | Out-Null }
    catch { $failure = $clock.Elapsed.TotalMinutes -ge $minutes ? "The suite was stopped after $minutes minutes." : "$_" }

    Show-SuiteLog $Suite @(Get-Content -LiteralPath $log -ErrorAction Ignore) $failure
    -not $failure
}
