BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Format-Result([object[]] $Result) {
        $Result.ForEach{ "$($_.BufferCount) $($_.Policy) $($_.Hits) $($_.Reads) $($_.Transfers)" }
    }

    function New-GzipFile([string] $Text, [int] $CutOff) {
        $packed, $path = (Compress-Text $Text), (New-TestFile '')
        [IO.File]::WriteAllBytes($path, $packed[0..($packed.Length - 1 - $CutOff)])
        $path
    }

    # With 4 buffers, the hit on block 1 makes LRU put blocks 10 and 11 into buffers 1 and 3.
    $text = "0 4`n1 1`n10 2`n"
    $expected = '4 FlushWindow 1 2 2', '4 Lru 1 2 3'
}

Describe 'Measure-BufferPolicy' {
    It 'gives a result for each size and policy' {
        $path = New-TestFile $text

        $results = Measure-BufferPolicy $path -BufferCount 4, 2

        Format-Result $results | Should -Be ($expected + '2 FlushWindow 0 4 4', '2 Lru 0 4 5')
        $results[0].Source, $results[0].Requests, $results[0].Blocks, $results[0].HitRatio | Should -Be $path, 3, 7, (1 / 7)
        "$($results[1])" | Should -BeExactly 'Lru with 4 buffers: 14.29% hits, 3 transfers'
    }

    It 'reads <Form>' -ForEach @(
        @{ Form = 'gzip'; Trace = { Get-Item (New-GzipFile $text) } }
        @{
            Form = 'UTF-16 with a header'
            Trace = { Get-Item (New-TestFile "Op;BlockCount;StartBlock`r`nR;4;0`r`nR;1;1`r`nR;2;10" -Encoding ([Text.Encoding]::Unicode)) }
        }
        @{ Form = 'piped lines'; Trace = { Get-Content (New-TestFile $text) } }
        @{ Form = 'batches of lines'; Trace = { Get-Content (New-TestFile $text) -ReadCount 2 } }
        @{
            Form = 'objects in bytes'
            Trace = { (0, 16KB), (4097, 1), (44KB, 5KB) | ForEach-Object { @{ StartByte = $_[0]; ByteCount = $_[1] } } }
        }
        @{ Form = 'rows of text'; Trace = { $text | ConvertFrom-Csv -Delimiter ' ' -Header StartBlock, BlockCount } }
        @{
            Form = 'objects with 64-bit blocks'
            Trace = { (0, 4), (1, 1), (10, 2) | ForEach-Object { [pscustomobject] @{ StartBlock = 1PB + $_[0]; BlockCount = $_[1] } } }
        }
    ) {
        Format-Result (& $Trace | Measure-BufferPolicy -BufferCount 4) | Should -Be $expected
    }

    It 'has <Hits> hits with the settings <Settings.Keys>' -ForEach @(
        @{ Hits = 2; Settings = @{} }
        @{ Hits = 1; Settings = @{ HitBonus = 0; AgingRate = 0 } }
        @{ Hits = 1; Settings = @{ InitialWorthiness = 9; AgingRate = 0 } }
        @{ Hits = 1; Settings = @{ AgingRate = 50 } }
    ) {
        # Block 1 stays for its last request only if its hit left it worth more than block 2.
        $path = New-TestFile "1 1`n1 1`n2 1`n3 1`n1 1"

        (Measure-BufferPolicy $path -BufferCount 2 -Policy FlushWindow @Settings).Hits | Should -Be $Hits
    }

    It 'gives <Id> and no result for a bad trace, and runs the next' -ForEach @(
        @{ Id = 'InvalidTraceLine'; Says = "*, line 2, column 3: found 'x'*"; Bad = { New-TestFile "1 1`n2 x`n3 y" } }
        @{ Id = 'RequestTooLarge'; Says = '*, line 1, column 3: *16,777,216*'; Bad = { New-TestFile '1 9999999999' } }
        @{ Id = 'UnknownTraceHeader'; Says = '*Pipe objects*'; Bad = { New-TestFile "Time,Offset,Size`n1,2,3" } }
        @{ Id = 'DamagedGzip'; Says = '*, line *cut off*'; Bad = { New-GzipFile $text -CutOff 8 } }
        @{ Id = 'EmptyTrace'; Says = '*no request*'; Bad = { New-TestFile '# nothing' } }
    ) {
        $outcome = Get-Outcome { Measure-BufferPolicy (& $Bad), (New-TestFile $text) -BufferCount 4 }

        $outcome.Ids | Should -BeExactly $Id
        "$($outcome.Errors)" | Should -BeLike $Says
        Format-Result $outcome.Output | Should -Be $expected
    }

    It 'gives one <Id> and no result for bad piped input' -ForEach @(
        @{ Id = 'InvalidColumnValue'; Says = '*row 2*'; Rows = 1, -1, 0, 1 | ForEach-Object { @{ StartBlock = 1; BlockCount = $_ } } }
        @{ Id = 'MissingColumn'; Says = '*a column BlockCount*'; Rows = @{ StartBlock = 1; Size = 4 } }
        @{ Id = 'MissingColumn'; Says = '*row 2*a column BlockCount*'; Rows = @{ StartBlock = 1; BlockCount = 4 }, @{ StartBlock = 1 } }
        @{ Id = 'MissingColumn'; Says = '*ConvertFrom-PgBufferCache*'; Rows = @{ bufferid = 1 }, @{ bufferid = 2 } }
        @{ Id = 'EmptyTrace'; Says = '*use -Path*'; Rows = 'trace.csv' }
        @{ Id = 'InvalidTraceLine'; Says = '*piped text, line 201*'; Rows = @('1 1') * 200 + @('1 x') * 200 }
        @{ Id = 'MissingColumn'; Says = '*row 1*'; Rows = [byte[]] (49, 32, 49) }
        @{ Id = 'EmptyTrace'; Says = '*no request*'; Rows = @() }
    ) {
        Assert-Refusal { $Rows | Measure-BufferPolicy -BufferCount 4 } $Id $Says
    }

    It 'gives all ten policies in order, and counts only after the warm-up' {
        $results = "0 4`n0 4`n4 2" | Measure-BufferPolicy -BufferCount 8 -Policy All -WarmUp 1

        $names = 'Fifo', 'Clock', 'Lru', 'Arc', 'FlushWindow', 'ArcWindow', 'S3Fifo', 'S3FifoWindow', 'Lirs', 'LirsWindow'
        Format-Result $results | Should -Be $names.ForEach{ "8 $_ 4 1 1" }
        $results[0].Requests, $results[0].Blocks | Should -Be 2, 6
        $message = '*found 1 request; expected more than the 1 of the warm-up.'
        Assert-Refusal { '0 4' | Measure-BufferPolicy -BufferCount 8 -WarmUp 1 } EmptyTrace $message
    }

    It 'checks and completes the names of policies' {
        { '0 4' | Measure-BufferPolicy -BufferCount 8 -Policy Lru, Mru } |
            Should -Throw -ErrorId 'ParameterArgumentValidationError,*' -ExpectedMessage '*LirsWindow, Belady, All.'
        $line = 'Measure-BufferPolicy -Policy a'
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be Arc, ArcWindow, All
    }

    It 'reproduces the counts of an independent program on <_>' -ForEach 'P3.lis.gz', 'OLTP.lis.gz', 'cloudPhysicsIO.csv.gz' {
        $path = Get-SharedTrace $_
        $known = Import-Csv "$PSScriptRoot/Data/ReplayCounts.csv" | Where-Object Trace -EQ $_

        foreach ($size in $known | Group-Object BufferCount) {
            $results = Measure-BufferPolicy -LiteralPath $path -BufferCount $size.Name -Policy $size.Group.Policy
            Format-Result $results | Should -Be (Format-Result $size.Group)
        }
    }
}

Describe 'Measure-BufferPolicy, with unusual or wrong input' {
    It 'gives only advice that fits: <Command>' -ForEach @(
        @{ Command = { 'StartBlock' | Measure-BufferPolicy -BufferCount 1 }; Id = 'EmptyTrace'; Says = '*at least one.' }
        @{ Command = { Measure-BufferPolicy (New-TestFile 'prose') -BufferCount 1 }; Id = 'EmptyTrace'; Says = '*at least one.' }
    ) {
        Assert-Refusal $Command $Id $Says
    }
}
