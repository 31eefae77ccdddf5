BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Format-Write([object[]] $Result) {
        $Result.ForEach{ "$($_.Policy) $($_.WriteBacks) $($_.WriteTransfers) $($_.DirtyAtEnd)".Trim() }
    }

    # With 4 buffers, the read pushes out blocks 0 to 2 in one run, and block 3 stays dirty.
    $lines = 'Operation,StartBlock,BlockCount', 'W,0,4', 'R,10,3'
    $fifo = @{ BufferCount = 4; Policy = 'Fifo' }
}

Describe 'Write-backs' {
    It 'are counted in <Form>' -ForEach @(
        @{ Form = 'lines'; Trace = { $lines } }
        @{ Form = 'objects'; Trace = { $lines | ConvertFrom-Csv } }
        @{
            Form = 'objects with IsWrite'
            Trace = { @{ IsWrite = $true; StartBlock = 0; BlockCount = 4 }, @{ IsWrite = $false; StartBlock = 10; BlockCount = 3 } }
        }
        @{ Form = 'Spc'; Trace = { '0,0,16384,w,0.1', '0,80,12288,r,0.2' } }
        @{ Form = 'Blkparse'; Trace = { '8,0 0 1 0.1 5 D W 0 + 32 [a]', '8,0 0 2 0.2 5 D R 80 + 24 [a]' } }
        @{ Form = 'Fio'; Trace = { 'fio version 2 iolog', '/a write 0 16384', '/a read 40960 12288' } }
    ) {
        Format-Write (& $Trace | Measure-BufferPolicy @fifo) | Should -BeExactly 'Fifo 3 1 1'
    }

    It 'follow -Operation and -WarmUp' {
        Format-Write ($lines | Measure-BufferPolicy @fifo -Operation Read) | Should -BeExactly 'Fifo 0 0 0'
        Format-Write ($lines | Measure-BufferPolicy @fifo -Operation Write) | Should -BeExactly 'Fifo 0 0 4'
        Format-Write ($lines + 'R,20,1' | Measure-BufferPolicy @fifo -WarmUp 2) | Should -BeExactly 'Fifo 1 1 0'
    }

    It 'are null for a trace with no operations, and for Belady' {
        $results = ('0 4' | Measure-BufferPolicy @fifo), ($lines | Measure-BufferPolicy -BufferCount 4 -Policy Belady)

        Format-Write $results | Should -Be Fifo, Belady
    }

    It 'come of no request whose direction is unknown' {
        Format-Write ($lines[0], 'PUT,0,4', 'R,10,3' | Measure-BufferPolicy @fifo 3>$null) | Should -BeExactly 'Fifo 0 0 0'
    }

    It 'are kept through Clixml, CSV and JSON' {
        $results = $lines | Measure-BufferPolicy -BufferCount 4 -Policy Belady, Fifo
        $results | Export-Clixml "$TestDrive/results.xml"

        foreach ($saved in (Import-Clixml "$TestDrive/results.xml"),
            ($results | ConvertTo-Csv | ConvertFrom-Csv), ($results | ConvertTo-Json | ConvertFrom-Json)) {
            Format-Write $saved | Should -Be 'Belady', 'Fifo 3 1 1'
            $saved | ConvertTo-ReplayChart | Should -Be ($results | ConvertTo-ReplayChart)
        }

        Import-Clixml "$TestDrive/results.xml" | Out-String | Should -Be ($results | Out-String)
    }

    It 'are in the table, which fits 80 columns, and in the list' {
        $results = $lines | Measure-BufferPolicy -BufferCount 4 -Policy Belady, S3FifoWindow

        ($results | Out-String -Width 79 -Stream) -match '\w' -notmatch ':' -replace '\s+', ' ' -replace '^ | $' | Should -Be @(
            'BufferCount Policy HitRatio Reads Transfers WriteBacks WriteTransfers'
            "4 Belady $('{0:0.00%}' -f 0) 2 2"
            "4 S3FifoWindow $('{0:0.00%}' -f 0) 2 2 3 1"
        )
        $results | Out-String -Width 120 | Should -Match 'WriteTransfers Wins on'
        $results + ('0 4' | Measure-BufferPolicy @fifo) | Out-String -Width 120 | Should -Match '(?m)^ +4 Fifo '
        $results[1] | Format-List | Out-String | Should -Match 'DirtyAtEnd +: .*1'
    }

    It 'equal those of an independent program on <_>' -ForEach 'cloudPhysicsIO.csv.gz', 'tpcc-small.trace.gz' {
        $path = Get-SharedTrace $_
        $known = Import-Csv "$PSScriptRoot/Data/WriteCounts.csv" | Where-Object Trace -EQ $_

        foreach ($size in $known | Group-Object BufferCount) {
            Format-Write (Measure-BufferPolicy -LiteralPath $path -BufferCount $size.Name -Policy $size.Group.Policy) |
                Should -Be (Format-Write $size.Group)
        }
    }
}
