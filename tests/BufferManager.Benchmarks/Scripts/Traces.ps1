# Reading traces. The pool is small and each request is one block, so that the policy costs little.
. "$PSScriptRoot/Common.ps1"

$requests = 500000
function New-RowFile([string] $Name, [string] $Line, [string] $Header) {
    [BufferManager.Benchmarks.Inputs]::WriteRows("$Work/$Name", $requests, $Line, $Header)
    "$Work/$Name"
}

Write-Host "Reading a trace of $('{0:N0}' -f $requests) requests"
if (Test-Path -LiteralPath $Release) {
    $workers = [ordered] @{ Ours = Start-Worker $Module; Release = Start-Worker $Release }
    $files = [ordered] @{
        'Plain'               = New-RowFile plain.txt '{0} 1'
        'Plain, CSV and CRLF' = New-RowFile csv.txt "{0},1`r" 'StartBlock,BlockCount'
        'Plain, in quotes'    = New-RowFile quoted.txt '"{0}","1"' '"StartBlock","BlockCount"'
        'Arc'                 = New-RowFile arc.txt '{0} 1 0 {1}'
        'Arc, in gzip'        = New-RowFile arc.gz '{0} 1 0 {1}'
    }
    foreach ($form in $files.Keys) {
        $command = "(Measure-BufferPolicy -LiteralPath '$($files[$form])' -BufferCount 64 -Policy Lru).ForEach{ `$_.Requests, `$_.Hits }"
        $candidates = [ordered] @{ Ours = @{ Worker = $workers.Ours; Command = $command }; Release = @{ Worker = $workers.Release; Command = $command } }
        Assert-Answer $form (Invoke-Worker $candidates.Ours) "$(Invoke-Worker $candidates.Release)"
        $time = Measure-InTurn $candidates
        Write-Ratio "${form}: our speed over release 1.0.0's" $time.Release $time.Ours
    }
}

$msr = New-RowFile msr.txt '12816638529{1:D7},hm,{3},{4},{2},4096,2833'
$candidates = [ordered] @{
    Ours = { Measure-BufferPolicy -LiteralPath $msr -BufferCount 64 -Policy Lru }
    Csv  = { Import-Csv -LiteralPath $msr -Header a, b, c, d, e, f, g | Out-Null }
}
Assert-Answer Msr (& $candidates.Ours).ForEach{ $_.Format, $_.Blocks } "Msr $requests"
$time = Measure-InTurn $candidates -Rounds 5 -WarmUp 2
Write-Ratio "Msr: our speed over Import-Csv's" $time.Csv $time.Ours
