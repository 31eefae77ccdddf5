# Get-Content notes a path and a count on each line, and an edit drops both. In these inputs, '|' is a line end.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function New-LineFile([string] $Text) { New-TestFile $Text.Replace('|', "`n") }

    # The states are long enough for their notes to be looked up in groups.
    $long = '7' * 80
    $readers = @{
        Contest  = @{
            Text  = "2||160 2|$long|$long||3 1|905"
            Read  = { $input | Read-BufferInput | Find-FlushWindow | ForEach-Object { "$($_.Source) $($_.Case) $($_.Start)" } }
            Gives = { "$args 1 1", "$args 2 2" }
        }
        Trace    = @{
            Text  = 'StartBlock,BlockCount|10,2|20,1|10,2|20,1'
            Read  = {
                $input | Measure-BufferPolicy -BufferCount 256 -Policy Lru |
                    ForEach-Object { "$($_.Source) $($_.Requests) $($_.Blocks) $($_.Hits)" }
            }
            Gives = { "$args 4 6 3" }
        }
        Postgres = @{
            Text  = 'bufferid,usagecount,isdirty,pinning_backends|1,2,f,0|2,,,|3,0,t,0'
            Read  = { $input | ConvertFrom-PgBufferCache | ForEach-Object State }
            Gives = { '304' }
        }
    }
}

Describe 'Piped lines of a <Kind> file' -ForEach @{ Kind = 'Contest' }, @{ Kind = 'Trace' }, @{ Kind = 'Postgres' } {
    BeforeAll {
        $reader = $readers[$Kind]
        $path, $other = (New-LineFile $reader.Text), (New-LineFile $reader.Text)
        $count = @(Get-Content $path).Count
    }

    It 'stay one source when any one line is edited or put in' {
        foreach ($number in 1..$count) {
            Get-Content $path | ForEach-Object { if ($_.ReadCount -eq $number) { $_.Trim() } else { $_ } } | & $reader.Read |
                Should -Be (& $reader.Gives $path)
            Get-Content $path | ForEach-Object { if ($_.ReadCount -eq $number) { '# above'; $_; '# below' } else { $_ } } | & $reader.Read |
                Should -Be (& $reader.Gives $path)
        }
    }

    It 'stay one source behind a filter' {
        $titled = New-LineFile "# one|# two|$($reader.Text)"

        Get-Content $titled | Select-Object -Skip 2 | Where-Object { $_ } | & $reader.Read | Should -Be (& $reader.Gives $titled)
    }

    It 'are two sources for two files, or one file twice, whichever line is edited' {
        foreach ($second in $other, $path) {
            foreach ($number in 0..$count) {
                Get-Content $path, $second |
                    ForEach-Object { if ($_.ReadCount -eq $number) { $_ -replace '^$' } else { $_ } } | & $reader.Read |
                    Should -Be (@(& $reader.Gives $path) + (& $reader.Gives $second))
            }
        }
    }

    It 'are two sources for one file twice behind a filter, raw, or in batches' {
        $titled = New-LineFile "# one|$($reader.Text)"
        $twice = @(& $reader.Gives $titled) * 2

        Get-Content $titled, $titled | Where-Object { $_ -notlike '#*' } | & $reader.Read | Should -Be $twice
        Get-Content $titled, $titled -Raw | & $reader.Read | Should -Be $twice
        Get-Content $titled, $titled -ReadCount 2 | & $reader.Read | Should -Be $twice
        Get-Content $titled, $titled -ReadCount 0 | & $reader.Read | Should -Be $twice
    }
}

Describe 'Piped lines' {
    It 'give the answers to an edited case' {
        $lines = Get-Content (New-LineFile '3||4 2|9119||5 2|99100||3 1|505') | ForEach-Object { if ($_ -eq '5 2') { '5 3' } else { $_ } }

        ($lines | Read-BufferInput | Find-FlushWindow).ForEach{ "$($_.Case):$($_.Start)" } | Should -Be '1:2', '2:3', '3:2'
    }

    It 'take a header that is put above them' {
        $path = New-LineFile '8192,4096|12288,4096|8192,8192'

        $result = @('StartByte,ByteCount') + (Get-Content $path) | Measure-BufferPolicy -BufferCount 256 -Policy Lru

        $result.Source, $result.Requests, $result.Blocks, $result.Hits | Should -Be $path, 3, 4, 2
    }

    It 'stay one source when one is repeated or two change places' {
        $lines = Get-Content (New-LineFile '10 2|20 1|30 1|40 1')

        ($lines[0, 1, 1, 3, 2] | Measure-BufferPolicy -BufferCount 8 -Policy Lru).Requests | Should -Be 5
    }

    It 'are named in an error by their line in the file: <Read>' -ForEach @(
        @{ Text = '2||2 1|11||2 1|1x'; Read = { $input | Read-BufferInput } }
        @{ Text = 'StartBlock,BlockCount||1,1||2,1||x,1'; Read = { $input | Measure-BufferPolicy -BufferCount 8 } }
        @{ Text = 'bufferid,usagecount,isdirty,pinning_backends||1,2,f,0||2,,,||3,x,t,0'; Read = { $input | ConvertFrom-PgBufferCache } }
    ) {
        $path = New-LineFile $Text
        $filtered = { Get-Content $path | Where-Object { $_ } }
        $longer = { '# put in'; Get-Content $path }
        $inBatches = { Get-Content $path -ReadCount 3 }

        foreach ($lines in $filtered, $longer, $inBatches) {
            $exception = (Get-Outcome { & $lines | & $Read }).Errors.Exception
            $exception.Path, $exception.Line | Should -Be $path, 7
        }
    }
}
