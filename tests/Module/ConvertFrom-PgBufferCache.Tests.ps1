BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $header = 'bufferid,usagecount,isdirty,pinning_backends'
    function New-Table {
        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('bufferid', [int]), $table.Columns.Add('usagecount', [int16])
        $null = $table.Columns.Add('isdirty', [bool]), $table.Columns.Add('pinning_backends', [int])
        $null = $table.Rows.Add(1, 0, $false, 0), $table.Rows.Add(2, 5, $true, 0), $table.Rows.Add(3, 1, $false, 2), $table.Rows.Add(4)
        , $table
    }
}

Describe 'ConvertFrom-PgBufferCache' {
    It 'agrees with PostgreSQL on the snapshot' {
        # These are the server's own answers for the same rows, by the query in docs/postgresql.md.
        $map = Import-Csv "$Examples/buffercache.csv" | ConvertFrom-PgBufferCache

        $map.BufferCount, $map.FreeCount, $map.OccupiedCount, $map.LockedCount | Should -Be 1024, 0, 1020, 4
        $map | Find-FlushWindow 1, 16, 64, 128, 1000 | ForEach-Object { "$($_.Start):$($_.Cost)" } |
            Should -Be '195:1', '948:40', '926:192', '864:412', '0:'
    }

    It 'reads <Form>' -ForEach @(
        @{ Form = "psql's CSV in any order"; Rows = { $header, '4,,,', '2,5,t,0', '1,0,f,0', '3,1,f,2' | ConvertFrom-Csv } }
        @{
            Form = "a GUI's CSV"
            Rows = {
                'BufferId;Other;IsDirty;UsageCount;PINNING_BACKENDS', '1;x;False;0;0',
                '2;x;TRUE;5;0', '3;x;false;1;2', '4;NULL;NULL;NULL;NULL' |
                    ConvertFrom-Csv -Delimiter ';'
            }
        }
        @{
            Form = "a spreadsheet's CSV"
            Rows = { 'Buffer ID,Usage Count,Is Dirty,Pinning Backends', '1,0,f,0', '2,5,t,0', ',,,', '3,1,f,2', '4,,,' | ConvertFrom-Csv }
        }
        @{ Form = 'lines of CSV'; Rows = { $header, '4,,,', '2,5,t,0', '1,0,f,0', '3,1,f,2' } }
        @{
            Form = "psql's table"
            Rows = {
                $header.Replace(',', ' | '), '---+---+---+---', ' 1 | 0 | f | 0',
                    ' 2 | 5 | t | 0', ' 3 | 1 | f | 2', ' 4 |   |   | ', '(4 rows)', ''
            }
        }
        @{ Form = 'DataRows'; Rows = { (New-Table).Rows } }
        @{ Form = 'a DataTable'; Rows = { New-Table } }
        @{
            Form = 'JSON'
            Rows = {
                '[{0}]' -f (('1,0,false,0', '2,5,true,0', '3,1,false,2', '4,null,null,null' -replace '(.*),(.*),(.*),(.*)',
                    '{"bufferid":$1,"usagecount":$2,"isdirty":$3,"pinning_backends":$4}') -join ',') | ConvertFrom-Json
            }
        }
        @{
            Form = 'one list of hashtables'
            Rows = {
                $rows = (New-Table).Rows
                , @($rows | ForEach-Object { @{ bufferid = $_[0]; usagecount = $_[1]; isdirty = $_[2]; pinning_backends = $_[3] } })
            }
        }
    ) {
        (& $Rows | ConvertFrom-PgBufferCache).State | Should -BeExactly '19*0'
    }

    It 'gives a map for each file, however it is named' {
        $path = "$Examples/buffercache.csv"
        $rows = Import-Csv $path

        $maps = @(
            ConvertFrom-PgBufferCache $path
            ConvertFrom-PgBufferCache -Path $path, $path
            ConvertFrom-PgBufferCache -LiteralPath $path
            Get-Item $path | ConvertFrom-PgBufferCache
            Get-Content $path, $path | ConvertFrom-PgBufferCache
            ConvertFrom-PgBufferCache (Get-Content $path -Raw)
        )

        $maps.State | Should -Be (@((ConvertFrom-PgBufferCache $rows).State) * 8)
    }

    It 'locks a gap in bufferid, with a warning' {
        $outcome = Get-Outcome { $header, '1,0,f,0', '4,,,' | ConvertFrom-Csv | ConvertFrom-PgBufferCache }

        $outcome.Output.State | Should -BeExactly '1**0'
        "$($outcome.Warnings)" | Should -BeLike 'No row for 2 buffers of 4, the first being bufferid 2.*'
    }

    It 'gives one <Id> that says <Says>' -ForEach @(
        @{
            Id = 'MissingColumn'
            Says = '*expected a column isdirty*'
            Rows = { 'bufferid,usagecount,pinning_backends', '1,1,0', '2,1,0' | ConvertFrom-Csv }
        }
        @{ Id = 'MissingColumn'; Says = "*Import-Csv -Delimiter ';'*"; Rows = { $header.Replace(',', ';'), '1;1;f;0' | ConvertFrom-Csv } }
        @{ Id = 'MissingColumn'; Says = '*use -Path*'; Rows = { 'buffercache.csv' } }
        @{ Id = 'RowCountMismatch'; Says = '*line 3: found 1 row; expected the 2*'; Rows = { $header, '1,1,f,0', '(2 rows)' } }
        @{
            Id = 'DuplicateBufferId'
            Says = '*row 4: found bufferid 1 a second time*'
            Rows = { $header, '1,,,', ',,,', '2,,,', '1,,,' | ConvertFrom-Csv }
        }
        @{
            Id = 'InvalidColumnValue'
            Says = "*row 2: found '6' in the column usagecount*"
            Rows = { $header, '1,,,', '2,6,f,0' | ConvertFrom-Csv }
        }
        @{ Id = 'NoRows'; Says = '*no rows*'; Rows = { $header | ConvertFrom-Csv } }
    ) {
        Assert-Refusal { & $Rows | ConvertFrom-PgBufferCache } $Id $Says
    }
}

Describe 'The messages of ConvertFrom-PgBufferCache' {
    It 'name the file that lacks rows' {
        $path = New-TestFile "bufferid,usagecount,isdirty,pinning_backends`n2,0,f,0"

        "$((Get-Outcome { ConvertFrom-PgBufferCache $path }).Warnings)" | Should -BeLike "${path}: No row for 1 buffer of 2*"
    }

    It 'advise -Path only for piped text' {
        Assert-Refusal { ConvertFrom-PgBufferCache (New-TestFile '1,0,f,0') } MissingColumn '*without -t or -x.'
        Assert-Refusal { 'export.csv' | ConvertFrom-PgBufferCache } MissingColumn '*use -Path.'
    }

    It 'do not mind a column that only a later row has' {
        $row = @{ bufferid = 1; usagecount = 0; isdirty = 'f'; pinning_backends = 0 }

        ($row, @{ bufferid = 2; usagecount = 1; isdirty = 'f'; pinning_backends = 0; note = 'x' } | ConvertFrom-PgBufferCache).State |
            Should -BeExactly '12'
    }
}

Describe 'The windows of a snapshot' {
    It "have the snapshot's file as their Source" {
        $path = Join-Path $Examples buffercache.csv

        (ConvertFrom-PgBufferCache $path | Find-FlushWindow 1).Source | Should -Be $path
        (Get-Content $path | ConvertFrom-PgBufferCache).FindWindow(1).Source | Should -Be $path
    }
}
