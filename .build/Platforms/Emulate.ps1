# Runs a test suite in an emulator, under a time limit. Dot-source it.

# The tests that had begun and not ended, from a log in which each test is named at its start.
function Get-RunningTest([string[]] $Printed) {
    # xUnit runs several tests at once.
    $finished = $Printed -match ' \[FINISHED\]' -replace ' \[FINISHED\].*'
    $started = $Printed -match ' \[STARTING\]' -replace ' \[STARTING\].*'
    $started.Where{ $_ -notin $finished }.ForEach{ $_.Trim() }

    # Pester runs one.
    $Printed -match '\[\|\] ' -replace '.*\[\|\] ' | Select-Object -Last 1
}

# Returns whether the suite ended well. $Start runs a command line in the emulator, behind the command that times it out.
function Invoke-Emulated([pscustomobject] $Suite, [scriptblock] $Start) {
    $minutes = [double] ($env:BUFFERMANAGER_SUITE_MINUTES ?? 30)
    $log = "$($Suite.Report).log"
    Write-Host "== $($Suite.Name); its log is $log"

    $clock = [Diagnostics.Stopwatch]::StartNew()
    $failure = $null
    try { & $Start "timeout --foreground --kill-after=10 ${minutes}m" $Suite.CommandLine $log | Out-Null }
    catch { $failure = $clock.Elapsed.TotalMinutes -ge $minutes ? "The suite was stopped after $minutes minutes." : "$_" }

    $printed = [string[]] @(Get-Content -LiteralPath $log -ErrorAction Ignore)
    $progress = ' \[(STARTING|FINISHED)\]|\[[|+]\] |^Running tests from|^Describing |^\s*$'
    $printed -notmatch $progress -notlike 'wine: Read access denied for device*' | Out-Host
    if ($failure) { Write-Host $failure }
    if (-not (Test-Path -LiteralPath $Suite.Report) -or (Get-Item -LiteralPath $Suite.Report).Length -eq 0) {
        Get-RunningTest $printed | ForEach-Object { Write-Host "It was running this test: $_" }
    }

    -not $failure
}
