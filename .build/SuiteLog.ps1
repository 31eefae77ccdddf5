# Reads the log of a test suite, in which each test is named when it starts. Dot-source it.

# A suite that crashes or is stopped leaves no report, or an empty one.
function Test-Report([pscustomobject] $Suite) {
    (Test-Path -LiteralPath $Suite.Report) -and (Get-Item -LiteralPath $Suite.Report).Length -gt 0
}

# The tests that had started and not finished.
function Get-RunningTest([string[]] $Printed) {
    # xUnit runs several tests at once.
    $finished = $Printed -match ' \[FINISHED\]' -replace ' \[FINISHED\].*'
    $started = $Printed -match ' \[STARTING\]' -replace ' \[STARTING\].*'
    $started.Where{ $_ -notin $finished }.ForEach{ $_.Trim() }

    # Pester runs one.
    $Printed -match '\[\|\] ' -replace '.*\[\|\] ' | Select-Object -Last 1
}

# Shows a log without its progress lines. If the suite wrote no report, it names the test that was running.
function Show-SuiteLog([pscustomobject] $Suite, [string[]] $Printed, [string] $Failure) {
    $progress = ' \[(STARTING|FINISHED)\]|\[[|+]\] |^(\e\[\d+m)*(Running tests from|Describing |\s*(\e\[\d+m)*$)'
    $Printed -notmatch $progress -notlike 'wine: Read access denied for device*' | Out-Host
    if ($Failure) { Write-Host $Failure }
    if (-not (Test-Report $Suite)) {
        Get-RunningTest $Printed | ForEach-Object { Write-Host "It was running this test: $_" }
    }
}
