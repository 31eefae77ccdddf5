# Large cases by path, in the forms that files have, beside the C baseline on the clean file.
. "$PSScriptRoot/Common.ps1"

$aligned = New-CaseFile 2000 -Alignment 8
$clean = New-CaseFile 2000
function New-Job([runspace] $Worker, [string] $Path = $clean.Path, [string] $Read, [string] $Find, [string] $Answers = $clean.Answers) {
    $job = @{ Worker = $Worker; Command = "Read-BufferInput -LiteralPath '$Path' $Read | Find-FlushWindow $Find" }
    Assert-Answer $job.Command (Invoke-Worker $job).Start $Answers
    $job
}

$ours = Start-Worker $Module
$forms = [ordered] @{}
foreach ($form in $LargeForms.Keys) { $forms[$form] = New-Job $ours (New-LargeForm $clean.Path $form) }
$forms['-Strict'] = New-Job $ours -Read '-Strict'
$forms['-Alignment 8'] = New-Job $ours -Find '-Alignment 8' -Answers $aligned.Answers
$forms['clean, no second thread'] = New-Job (Use-Environment @{ DOTNET_PROCESSOR_COUNT = 1 } { Start-Worker $Module })
$forms['clean, netstandard2.0'] = New-Job (Start-PortableWorker $Module "$Work/portable")
$candidates = $forms + @{ Reading = { [BufferManager.Benchmarks.PlainRead]::Run($clean.Path) } }
if (Test-Path -LiteralPath "$Work/baseline.exe") {
    $candidates.Baseline = { Invoke-Baseline "$Work/baseline.exe" $clean.Path }
    Assert-Answer 'The baseline' ((& $candidates.Baseline) -ne '') $clean.Answers
}

Write-Host '2,000 cases of N = 100,000, K = 10,000, by path'
$time = Measure-InTurn $candidates -Rounds 9 -Twice
$rival, $whose = $time.Baseline ? ('Baseline', "the C baseline's") : ('Reading', "just reading's")
foreach ($form in $forms.Keys) { Write-Ratio "${form}: our speed over $whose" $time[$rival] $time[$form] }
Write-Ratio 'clean, LF: our time over just reading the file' $time['clean, LF'] $time.Reading

# A script's first call loads the module and compiles its code, and PowerShell's own start comes before that.
Write-Host 'The clean file in a new process'
$runs = foreach ($run in 1..11) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $firstCall, $null, $answers = Invoke-PowerShell "$PSScriptRoot/ColdRun.ps1" $Module, $clean.Path
    $process = $clock.Elapsed.TotalMilliseconds
    Assert-Answer 'A new process' $answers $clean.Answers
    @{ FirstCall = [double] $firstCall; Process = $process; Rival = (Measure-Command $candidates[$rival]).TotalMilliseconds }
}

Write-Ratio "Import-Module to the last answer: our speed over $whose" (Get-Median $runs.Rival) (Get-Median $runs.FirstCall)
Write-Ratio "the whole process: our speed over $whose" (Get-Median $runs.Rival) (Get-Median $runs.Process)
