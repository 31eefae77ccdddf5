BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $map = New-BufferMap '31*0042'
    function Copy-Serialised($Value) { , [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value, 3)) }
}

Describe 'A list that is <Kind>' -ForEach @(
    @{ Kind = 'from .Where{}'; Make = { , $args[0].Where{ $true } } }
    @{ Kind = 'deserialised'; Make = { Copy-Serialised $args[0] } }
    @{ Kind = 'generic'; Make = { , [Collections.Generic.List[object]]::new($args[0]) } }
) {
    It 'is taken for requests, as an argument and piped whole' {
        $requests = & $Make @(Read-BufferInput $Sample)

        (Find-FlushWindow -Map $requests).Start | Should -Be 0, 36
        (Find-FlushWindow $requests).Start | Should -Be 0, 36
        (, $requests | Find-FlushWindow).Start | Should -Be 0, 36
    }

    It 'is taken for lines, files, states and windows' {
        (Read-BufferInput -InputObject (& $Make @('2 1', '94'))).Map.State | Should -BeExactly '94'
        (Read-BufferInput -InputObject (& $Make @(Get-Item $Sample))).Case | Should -Be 1, 2
        (New-BufferMap (& $Make @('31', '*'))).State | Should -BeExactly '31*'
        $windows = & $Make @($map | Find-FlushWindow 2 -Top 2)
        , $windows | ConvertTo-BufferOutput | Should -Be '4', '', '1'
        ConvertTo-BufferOutput $windows | Should -Be '4', '', '1'
        (Edit-BufferMap $map -Window $windows -State 9).State | Should -BeExactly '99*9942'
    }
}

Describe 'Arguments' {
    It "take Resolve-Path's output from a job" {
        $path = Start-Job { Resolve-Path $args[0] } -ArgumentList $Sample | Receive-Job -Wait -AutoRemoveJob

        ($path | Read-BufferInput).Source | Should -Be $Sample, $Sample
    }

    It 'bind in <_>' -ForEach @(
        'Find-FlushWindow $map 2', 'Find-FlushWindow $map -K 2', 'Find-FlushWindow -K 2 "9190042"', "Find-FlushWindow '31*0042' 2"
        'Find-FlushWindow $map.ToPool() 2', 'Find-FlushWindow (Copy-Serialised $map) 2', 'Find-FlushWindow 2 -Map $map', '$map | Find-FlushWindow 2'
        '$map | Find-FlushWindow "2"', '$map | Find-FlushWindow (Write-Output "2")'
        '$map | Find-FlushWindow (Write-Output 2.0)', '$map | Find-FlushWindow @("2")'
    ) {
        (& ([scriptblock]::Create($_))).Start | Should -Be 4
    }

    It 'may be several pools' {
        (Find-FlushWindow $map, '*11' 2).Start | Should -Be 4, 2
    }

    It 'keep what has been typed of a state when it is completed' {
        (TabExpansion2 'New-BufferMap 31' 16).CompletionMatches.CompletionText | Should -BeExactly '31'
    }

    It 'put the pool first in the other cmdlets too' {
        Show-BufferMap $map | Should -Be ($map | Show-BufferMap)
        Show-BufferMap $map 2 -W 30 | Should -Be ($map | Show-BufferMap 2 -Width 30)
        ConvertTo-BufferInput $map 2 -SingleCase | Should -Be '7 2', '31*0042'
    }

    It 'still refuse a K of 0 as a K' {
        { $map | Find-FlushWindow 0 } | Should -Throw -ErrorId 'ParameterArgumentValidationError,*'
    }

    It 'complete <_> to states' -ForEach 'Edit-BufferMap -State ', 'New-BufferMap -State ', 'New-BufferMap ' {
        (TabExpansion2 $_ $_.Length).CompletionMatches.CompletionText -join '' | Should -BeExactly "0123456789'*'"
    }
}

Describe 'Maps' {
    It "are found in a request, and in a script's own object with a Map and a BlockCount" {
        ('7 2', '31*0042' | Read-BufferInput | New-BufferMap).State | Should -BeExactly '31*0042'
        ($map, $map.ToPool() | ForEach-Object { [pscustomobject] @{ Map = $_; BlockCount = 2 } } | Find-FlushWindow).Start | Should -Be 4, 4
    }

    It 'that were saved as only the name of their type are refused' {
        Assert-Refusal { @{ Map = 'BufferManager.BufferMap'; BlockCount = 2 } | Find-FlushWindow } InvalidInputObject '*no State*'
    }

    It 'are not made of the blank lines that end a file' {
        $outcome = Get-Outcome { Get-Content (New-TestFile "31*0042`n`n `n") | Find-FlushWindow 2 }

        $outcome.Output.Start | Should -Be 4
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'are equal when their states are' {
        $fromRows = @{ bufferid = 1; usagecount = 2; isdirty = 'f'; pinning_backends = 0 } | ConvertFrom-PgBufferCache

        ($map -eq (New-BufferMap '31*0042')), ($fromRows -eq (New-BufferMap 3)), ($map -eq (New-BufferMap '31*0043')), ($map -eq (New-BufferMap '31*00420')) |
            Should -Be $true, $true, $false, $false
        @{ $fromRows = 'found' }[(New-BufferMap 3)] | Should -BeExactly found
    }
}

Describe 'Windows' {
    It 'are all marked by Show-BufferMap -Window' {
        $picture = Show-BufferMap $map -Window ($map | Find-FlushWindow 2 -Top 2) -Width 60

        $picture -like 'Window for*' | Should -Be 'Window for 2 blocks: buffers 4-5, cost 0, 0 to flush', 'Window for 2 blocks: buffers 1-2, cost 4, 2 to flush'
        $picture | Should -Contain '   ^^ ^^'
        Assert-Refusal { Show-BufferMap $map -Window ('12' | Find-FlushWindow 1) } WindowFromOtherPool
    }

    It 'of a file are each shown on their own case' {
        $requests = Read-BufferInput $Sample

        $requests | Show-BufferMap -Window ($requests | Find-FlushWindow) | Should -Be ($requests | Show-BufferMap)
    }

    It 'that are piped to Edit-BufferMap are set in one map' {
        ($map | Find-FlushWindow 2 -Top 2 | Edit-BufferMap $map -State *).State | Should -BeExactly '*****42'
        Assert-Refusal { $map | Find-FlushWindow 2, 9 | Edit-BufferMap -Map $map -State * } WindowNotFound
        Assert-Refusal { $map | Find-FlushWindow 1, 2 | Edit-BufferMap -State * } InvalidInputObject '*with -Map*'
    }
}

Describe 'The wrong thing' {
    It 'gives one error that names <Names>: <Command>' -ForEach @(
        @{ Command = { $map | Find-FlushWindow 1, 2 | Show-BufferMap }; Names = 'Show-BufferMap $map -Window' }
        @{ Command = { Import-Csv "$Examples/buffercache.csv" | Find-FlushWindow 4 }; Names = 'ConvertFrom-PgBufferCache' }
        @{ Command = { Import-Csv "$Examples/buffercache.csv" | Read-BufferInput }; Names = 'ConvertFrom-PgBufferCache' }
        @{ Command = { Get-Item (New-TestFile '31*0'), $Sample | New-BufferMap }; Names = 'Get-Content FILE | New-BufferMap' }
        @{ Command = { Get-Item $Sample, $Sample | Find-FlushWindow }; Names = 'Read-BufferInput' }
        @{ Command = { Read-BufferInput $Sample | ConvertTo-BufferOutput }; Names = 'Find-FlushWindow answers' }
        @{ Command = { 1..5 | Find-FlushWindow 2 }; Names = 'New-BufferMap' }
    ) {
        Assert-Refusal $Command InvalidInputObject "*$Names*"
    }

    It 'points from a file of states, <_>, to New-BufferMap' -ForEach '31*0042', "31*0`n042`n", "99999999900`n00999999999`n", '3100042' {
        $path = New-TestFile $_

        (Get-Outcome { Read-BufferInput $path }).Errors[-1] | Should -BeLike '*New-BufferMap*'
    }

    It 'points from the name of a file to the cmdlets that read one' {
        Assert-Refusal { Find-FlushWindow three-cases.in } InvalidState "*found 't'*Read-BufferInput*"
        Assert-Refusal { New-BufferMap 01.txt } InvalidState '*Get-Content FILE | New-BufferMap*'
        Assert-Refusal { New-BufferMap "1.5`n2" } InvalidState '*0 to 9, or `*.'
        Assert-Refusal { New-BufferMap 12x4 } InvalidState '*0 to 9, or `*.'
    }

    It 'says to pipe text that is given as a path' {
        Assert-Refusal { Read-BufferInput "2 1`n94" } PathNotFound '*Pipe the text*'
        Assert-Refusal { Read-BufferInput "2 1`r`n9*" } PathNotFound '*Pipe the text*'
    }

    It 'gets only advice that fits: <Command>' -ForEach @(
        @{ Command = { $map | Find-FlushWindow }; Id = 'BlockCountRequired'; Says = 'A map has no K, the number of blocks to read. Give -BlockCount.' }
        @{ Command = { @() | Read-BufferInput }; Id = 'NoCase'; Says = 'No text and no files arrived*' }
        @{ Command = { Get-Content (New-TestFile 'prose') | Read-BufferInput }; Id = 'NoCase'; Says = '*followed by N states.' }
        @{ Command = { 'input.txt' | Read-BufferInput }; Id = 'NoCase'; Says = '*use -Path.' }
        @{ Command = { 'StartBlock' | Measure-BufferPolicy -BufferCount 1 }; Id = 'EmptyTrace'; Says = '*at least one.' }
        @{ Command = { Measure-BufferPolicy (New-TestFile 'prose') -BufferCount 1 }; Id = 'EmptyTrace'; Says = '*at least one.' }
        @{ Command = { Get-Item $Examples | Read-BufferInput }; Id = 'PathIsFolder'; Says = '*Get-ChildItem -File, with -Recurse*' }
        @{ Command = { Read-BufferInput *.none }; Id = 'PathNotFound'; Says = '*no file matches.' }
        @{ Command = { Read-BufferInput '[x].none' }; Id = 'PathNotFound'; Says = '*use -LiteralPath.' }
    ) {
        Assert-Refusal $Command $Id $Says
    }

    It 'names a packed file, and says to unpack it' {
        $gzip = New-TestFile ''
        [IO.File]::WriteAllBytes($gzip, (Compress-Text "1 1`n4"))
        Compress-Archive $Sample "$TestDrive/sample.zip"

        Assert-Refusal { Read-BufferInput $gzip } NoCase '*found gzip data; expected plain text. Unpack the file first.'
        Assert-Refusal { Read-BufferInput "$TestDrive/sample.zip" } NoCase '*found zip data*'
    }

    It 'points from the lines of a contest file to Read-BufferInput' {
        Assert-Refusal { Get-Content "$Examples/cases/single.in" | Find-FlushWindow 2 } SpaceInStates '*Read-BufferInput*'
    }

    It 'warns once that the lines of a file are each a pool, in <_>' -ForEach 'Find-FlushWindow', 'Show-BufferMap' {
        $name, $path = $_, (New-TestFile "99999999900`n00999999999`n999`n")

        foreach ($command in { Get-Content $path | & $name 4 }, { & $name 4 -Map (Get-Content $path) }, { Get-Content $path -ReadCount 0 | & $name 4 }) {
            (Get-Outcome $command).Warnings.ForEach{ $_ -like '*each line is taken as a pool*New-BufferMap*' } | Should -Be @($true)
        }
        (Get-Outcome { Get-Content $path -Raw | & $name 4; '12', '34' | & $name 4 }).Warnings | Should -BeNullOrEmpty
    }

    It 'counts the errors after the first 100 when there are <Count>' -ForEach @(
        @{ Count = 100; Last = '*case 100: *' }
        @{ Count = 101; Last = '*: 1 more error after the first 100 was not shown.' }
    ) {
        $errors = (Get-Outcome { "`n1 1`nx`n" * $Count | Read-BufferInput }).Errors

        $errors | Should -HaveCount $Count
        $errors[-1] | Should -BeLike $Last
    }

    It 'is described by its value or its type: <Found>' -ForEach @(
        @{ Value = 'abc'; Found = "the text 'abc'" }
        @{ Value = 5; Found = 'the number 5' }
        @{ Value = [version] '1.0'; Found = 'an object of type System.Version' }
        @{ Value = @($null); Found = '$null' }
    ) {
        Assert-Refusal { Edit-BufferMap $map -Window $Value -State 1 } InvalidInputObject "Found $Found; expected a window*"
    }

    It 'is refused in a list of maps, whose other items are answered' {
        $outcome = Get-Outcome { Find-FlushWindow 2 -Map @($null, $map, @{ State = '919'; Note = $null }, @{ Other = 1 }) }

        $outcome.Ids, $outcome.Output.Start | Should -Be 'InvalidInputObject InvalidInputObject', (4, 1)
    }

    It 'stops at 100 errors for each source, counts the rest, and still gives the good cases' {
        $path = New-TestFile ("251`n" + "`n1 1`nx`n" * 250 + "`n1 1`n4`n")

        $outcome = Get-Outcome { Read-BufferInput $path, $path }

        $outcome.Errors | Should -HaveCount 202
        $outcome.Errors[100, 201] | Should -BeLike '*150 more errors after the first 100*'
        $outcome.Errors[100].FullyQualifiedErrorId | Should -BeLike 'TooManyErrors,*'
        $outcome.Output.Case | Should -Be 251, 251
    }
}
