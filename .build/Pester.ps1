# Runs one folder of Pester tests against one copy of the built module, and writes the counts as JSON.
param([string] $Pester, [string] $Tests, [string] $Module, [string] $Framework, [string] $Report)

Import-Module $Pester -ErrorAction Stop
$env:POWERSHELL_TELEMETRY_OPTOUT = 1
$env:BUFFERMANAGER_MODULE = $Module
$env:BUFFERMANAGER_FRAMEWORK = $Framework
$result = Invoke-Pester -Configuration @{
    Run    = @{ Path = $Tests; PassThru = $true }
    Output = @{ Verbosity = 'Detailed'; CIFormat = 'None' }
    Debug  = @{ ShowStartMarkers = $true }
}

foreach ($test in $result.Skipped) { Write-Host "Skipped: $($test.ExpandedPath): $($test.ErrorRecord)" }
@{
    passed  = $result.PassedCount
    failed  = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
    skipped = $result.SkippedCount
} | ConvertTo-Json | Set-Content -LiteralPath $Report
