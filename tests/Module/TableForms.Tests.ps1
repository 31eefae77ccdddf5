# Tables as real commands write them, and tables that are easy to misread. Counts are requests, blocks and hits.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $lru = @{ BufferCount = 16; Policy = 'Lru' }
    function Format-Count($Result) { @($Result).ForEach{ $_.Requests, $_.Blocks, $_.Hits } -join ' ' }
}

Describe 'A round trip through <Writer>' -ForEach @(
    @{ Writer = 'Export-Csv'; Notes = 'x', '', 'a,b', 'say "hi"', "ends here`n", "`nbegins here", "7,8`r`n`r`n# 9,1" }
    @{ Writer = 'Format-Table'; Notes = 'db', '', 'my app', 'job 7', '7 8 9', 'a,b|c', 'a "b', "caf$([char] 0xE9) 1", '# 1' }
) {
    BeforeAll {
        function Write-Table([object[]] $Rows, [Random] $Random) {
            $path = New-TestFile ''
            $order = $Rows[0].psobject.Properties.Name | Sort-Object { $Random.Next() }
            if ($Writer -eq 'Export-Csv') {
                $Rows | Select-Object $order | Export-Csv $path -Delimiter (',;'[$Random.Next(2)]) -Encoding UTF8
            }
            else { $Rows | Format-Table $order -AutoSize | Out-File $path -Width 200 -Encoding UTF8 }
            $path
        }
    }

    It 'keeps the requests of a trace' {
        $random = [Random]::new($SeedOffset + 1)
        foreach ($length in 2, 3, 5, 12, 12, 12, 150, 150) {
            $rows = foreach ($number in 1..$length) {
                [pscustomobject] @{
                    Note = $Notes[$random.Next($Notes.Count)]
                    StartBlock = $random.Next(40)
                    BlockCount = $random.Next(1, 5)
                    Id = 500000
                }
            }
            $path = Write-Table $rows $random

            Format-Count (Measure-BufferPolicy $path @lru 3>$null) |
                Should -Be (Format-Count ($rows | Measure-BufferPolicy @lru)) -Because (Get-Content $path -Raw)
        }
    }

    It 'keeps the states of a snapshot' {
        $random = [Random]::new($SeedOffset + 2)
        foreach ($length in 3, 12, 12, 150) {
            $rows = foreach ($id in 1..$length) {
                $usage, $dirty, $pins = if ($random.Next(4)) { $random.Next(6), [bool] $random.Next(2), 0 } else { $null, $null, $null }
                [pscustomobject] @{
                    bufferid = $id
                    usagecount = $usage
                    isdirty = $dirty
                    pinning_backends = $pins
                    note = $Notes[$random.Next($Notes.Count)]
                }
            }
            $path = Write-Table $rows $random

            (ConvertFrom-PgBufferCache $path 3>$null).State |
                Should -BeExactly ($rows | ConvertFrom-PgBufferCache).State -Because (Get-Content $path -Raw)
        }
    }
}

Describe 'A trace' {
    # In these inputs, '~' is a line end.
    It 'gives <Counts>: <Text>' -ForEach @(
        @{ Text = '2~StartBlock~1~3'; Counts = '3 3 0'; Warning = '*line 1: *counted as a row.' }
        @{ Text = '10,2~30,4~StartSector,SectorCount~4096,8'; Counts = '3 4 0'; Warning = '*line 1: *counted as a row*line 2.' }
        @{ Text = '0x7000~0x7010~0x9000'; Counts = '3 3 0'; Warning = '*byte addresses*-Column @{ StartByte = 1 }.' }
        @{
            Text = '8200~8264~12300'
            Options = @{ BlockSize = 4KB }
            Counts = '3 3 0'
            Warning = '*-BlockSize has no effect*@{ StartByte = 1 }.'
        }
        @{ Text = '8200~8264~12300'; Options = @{ BlockSize = 4KB; Column = @{ StartByte = 1 } }; Counts = '3 3 1' }
        @{ Text = '100 1 800 8 0~200 1 808 16 0~300 1 800 8 0~~// columns: time, device'; Counts = '3 4 1' }
        @{ Text = 'Volume,StartBlock~//srv/a,1~// a note~//srv/a,1'; Counts = '2 2 1' }
        @{ Text = "Volume,StartBlock~a$([char] 0x2502)b,1~a|b,1"; Counts = '2 2 0' }
        @{
            Text = 'Id,StartBlock,BlockCount~#1,5,2~# a note, with 2 commas, here~#2,5,2'
            Counts = '2 4 2'
            Warning = '*line 2: *like a comment*'
        }
        @{ Text = 'Note,StartBlock,BlockCount~a,5,2~only a note,,'; Counts = '1 2 0'; Warning = '*line 3: this row has no value*' }
        @{
            Text = 'A  StartBlock BlockCount~-  ---------- ----------~a           5          2~~' +
                'A     StartBlock BlockCount~-     ---------- ----------~a b c          5          2'
            Counts = '2 4 2'
        }
        @{
            Text = 'TIME(s) COMM PID DISK T SECTOR BYTES LAT(ms)~' +
                '0.1 a 5 <unknown> R 8 4096 0.3~0.2 a 5 Unknown R 8 4096 0.3~0.3 a 5 sda R 8 4096 0.3'
            Counts = '1 1 0'; Warning = '*line 2: this row names no disk*'
        }
        @{
            Text = 'TIME(s) COMM PID DISK T SECTOR BYTES P LAT(ms)~0.1 a 5 sda R 8 1048576S 0.3~0.3 a 5 sda R 2048 4096   R 0.3'
            Counts = '2 257 1'
        }
    ) {
        $more = @{} + $(if ($Options) { $Options } else { @{} })

        $outcome = Get-Outcome { Measure-BufferPolicy (New-TestFile $Text.Replace('~', "`n")) @lru @more }

        $outcome.Errors | Should -BeNullOrEmpty
        Format-Count $outcome.Output | Should -Be $Counts
        "$($outcome.Warnings)" | Should -BeLike "$Warning"
    }

    It 'is refused with <Id>: <Text>' -ForEach @(
        @{
            Text = 'Offset,Size~all in bytes here~4100,500'
            Id = 'UnknownTraceHeader'
            Says = '*line 1*-Column @{ StartByte = 1; ByteCount = 2 }.'
        }
        @{
            Text = '0x7000 w~0x7010 r'
            Id = 'InvalidTraceLine'
            Says = '*@{ StartBlock = 1; Operation = 2 }, or with -Column @{ StartByte = 1; Operation = 2 } if*'
        }
        @{ Text = 'Page Dirty~11 0~12 1'; Id = 'InvalidTraceLine'; Says = "*1: '11', 2: '0'.*-Column @{ StartBlock = <number>;*" }
        @{ Text = '00000002,ffffffff,0000001a,0~00000003,ffffffff,0000002b,1'; Id = 'InvalidTraceLine'; Says = "*3: '0000001a'*<number>*" }
        @{ Text = 'StartBlock,BlockCount,Note~1,2,"a~3,4,"b"'; Id = 'InvalidTraceLine'; Says = '*line 2*never closed*' }
        @{
            Text = '10 2 0 0'
            Options = @{ Format = 'Arc'; Operation = 'Read' }
            Id = 'MissingColumn'
            Says = '*Arc, which has no operations*Leave out -Operation.'
        }
        @{ Text = "$([char] 7)tae$([char] 1)"; Id = 'InvalidTraceLine'; Says = '*binary blktrace output*blkparse*' }
        @{
            Text = 'StartBlock,N~1,2'
            Options = @{ Column = @{ StartBlock = 'StartBlock'; BlockCount = 1 } }
            Id = 'InvalidColumnRole'
            Says = '*for column 1*'
        }
    ) {
        $more = @{} + $(if ($Options) { $Options } else { @{} })

        Assert-Refusal { Measure-BufferPolicy (New-TestFile $Text.Replace('~', "`n")) @lru @more } $Id $Says
    }

    It "of iosnoop is read by the manual's recipe" {
        $recipe = [regex]::Match((Get-Content "$Root/docs/traces.md" -Raw), '(?s)Get-Content iosnoop.txt.*?(?=```)').Value
        $path = New-TestFile (@(
                'Tracing block I/O for 10 seconds (buffered)...', 'COMM PID TYPE DEV BLOCK BYTES LATms'
                'backup 2210 W 8,0 4096 4096 0.41', 'backup 2210 R 8,0 8192 8192 0.37', '', 'Ending tracing...'
            ) -join "`n")

        Format-Count (& ([scriptblock]::Create($recipe.Replace('iosnoop.txt', '$path'))))[0] | Should -Be '2 3 0'
    }

    It 'may be piped as block numbers' {
        Format-Count (5, 3, 8, 5 | Measure-BufferPolicy @lru) | Should -Be '4 4 1'
        Format-Count ('[5, 3, 8, 5, 9, 3, 5, 2]' | ConvertFrom-Json | Measure-BufferPolicy @lru) | Should -Be '8 8 3'
    }

    It 'gives one result when its lines are sorted: <_>' -ForEach 'StartBlock,BlockCount~30,1~10,2~20,1', '30 1~10 2~40 1~20 1' {
        $path = New-TestFile $_.Replace('~', "`n")

        (Get-Content $path | Sort-Object | Measure-BufferPolicy @lru 3>$null).Blocks | Should -Be (Measure-BufferPolicy $path @lru).Blocks
    }

    It 'may have a later object with an empty extra property' {
        $rows = [pscustomobject] @{ StartBlock = 1 }, [pscustomobject] @{ StartBlock = 1; Volume = $null }
        Format-Count ($rows | Measure-BufferPolicy @lru) | Should -Be '2 2 1'
    }

    It 'has its columns, and the block size if it was used, above its results' {
        $inBytes = 'Offset,ByteCount', '0,512' | Measure-BufferPolicy @lru -Column @{ StartByte = 1 } -BlockSize 8KB | Out-String
        $inBlocks = '0 4' | Measure-BufferPolicy @lru | Out-String

        $inBytes | Should -Match "Columns: StartByte = 1 'Offset'; ByteCount = 2\s+Block size: 8,192 bytes"
        $inBlocks | Should -Match 'Columns: StartBlock = 1; BlockCount = 2\s+Requests: 1'
    }
}
