# Reading traces. The pool is small and each request is one block, so that the policy costs little.
. "$PSScriptRoot/Common.ps1"

Write-Host "Reading a trace of $('{0:N0}' -f $TraceRequests) requests: our speed over Import-Csv's on the Msr file"
$ours = Start-Worker $Module
$candidates = [ordered] @{}
foreach ($form in $TraceForms.Keys) {
    $command = "(Measure-BufferPolicy -LiteralPath '$(New-TraceForm $form)' -BufferCount 64 -Policy Lru).Blocks"
    $candidates[$form] = @{ Worker = $ours; Command = $command }
    Assert-Answer $form (Invoke-Worker $candidates[$form]) $TraceRequests
}

$msr = New-TraceForm Msr
$candidates.Csv = { Import-Csv -LiteralPath $msr -Header a, b, c, d, e, f, g | Out-Null }
$time = Measure-InTurn $candidates -Rounds 5 -WarmUp 2
foreach ($form in $TraceForms.Keys) { Write-Ratio $form $time.Csv $time[$form] }
