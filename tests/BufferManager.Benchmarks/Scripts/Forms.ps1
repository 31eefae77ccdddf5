# Large cases by path, in the forms that files have, beside the C baseline and release 1.0.0 on the clean file.
. "$PSScriptRoot/Common.ps1"

$aligned = New-CaseFile 2000 -Alignment 8
$clean = New-CaseFile 2000
function New-Form([string] $Name, [int] $Width = 80, [string] $LineEnd = "`n", [Text.Encoding] $Encoding = [Text.Encoding]::ASCII) {
    [BufferManager.Benchmarks.Inputs]::Rewrite($clean.Path, "$Work/$Name.txt", $Width, $LineEnd, $Encoding)
    "$Work/$Name.txt"
}

function New-Job([runspace] $Worker, [string] $Path = $clean.Path, [string] $Read, [string] $Find, [string] $Answers = $clean.Answers) {
    $job = @{ Worker = $Worker; Command = "Read-BufferInput -LiteralPath '$Path' $Read | Find-FlushWindow $Find" }
    Assert-Answer $job.Command (Invoke-Worker $job).Start $Answers
    $job
}

$ours = Start-Worker $Module
$forms = [ordered] @{
    'clean, LF'                  = New-Job $ours
    'clean, CRLF'                = New-Job $ours (New-Form crlf -LineEnd "`r`n")
    'a space at each line end'   = New-Job $ours (New-Form space -LineEnd " `n")
    'CR line ends'               = New-Job $ours (New-Form cr -LineEnd "`r")
    'lines of 75 states'         = New-Job $ours (New-Form odd -Width 75)
    'all N states on one line'   = New-Job $ours (New-Form line -Width 100000)
    'UTF-16, CRLF'               = New-Job $ours (New-Form wide -LineEnd "`r`n" -Encoding ([Text.Encoding]::Unicode))
    '-Strict'                    = New-Job $ours -Read '-Strict'
    '-Alignment 8'               = New-Job $ours -Find '-Alignment 8' -Answers $aligned.Answers
    'clean, no second thread'    = New-Job (Use-Environment @{ DOTNET_PROCESSOR_COUNT = 1 } { Start-Worker $Module })
    'clean, netstandard2.0'      = New-Job (Start-Worker (Copy-Module "$Work/portable" netstandard2.0))
}
$candidates = $forms + @{ Reading = { [BufferManager.Benchmarks.PlainRead]::Run($clean.Path) } }
if (Test-Path -LiteralPath $Release) { $candidates.Release = New-Job (Start-Worker $Release) }
if (Test-Path -LiteralPath "$Work/baseline.exe") {
    $candidates.Baseline = { Invoke-Baseline "$Work/baseline.exe" $clean.Path }
    Assert-Answer 'The baseline' ((& $candidates.Baseline) -ne '') $clean.Answers
}

Write-Host '2,000 cases of N = 100,000, K = 10,000, by path'
$time = Measure-InTurn $candidates -WarmUp 5 -Twice
$rival, $whose = $time.Baseline ? ('Baseline', "the C baseline's") : ('Reading', "just reading's")
foreach ($form in $forms.Keys) { Write-Ratio "${form}: our speed over $whose" $time[$rival] $time[$form] }
if ($time.Release) { Write-Ratio "clean, LF: our speed over release 1.0.0's" $time.Release $time['clean, LF'] }
Write-Ratio 'clean, LF: our time over just reading the file' $time['clean, LF'] $time.Reading
if ($time.Release) {
    $time = Measure-InTurn ([ordered] @{ Pause = { Start-Sleep -Milliseconds 300 }; Ours = $forms['clean, LF']; Rest = { Start-Sleep -Milliseconds 300 }; Release = $candidates.Release }) -WarmUp 0
    Write-Ratio "after a pause: our speed over release 1.0.0's" $time.Release $time.Ours
}
