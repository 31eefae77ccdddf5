BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $lru = @{ BufferCount = 1024; Policy = 'Lru' }
    function New-BinaryFile([string] $Base64, [byte[]] $Suffix = @()) {
        $path = New-TestFile ''
        [IO.File]::WriteAllBytes($path, [byte[]] ([Convert]::FromBase64String($Base64) + $Suffix))
        $path
    }
}

Describe 'A trace' {
    It 'is read from the right columns by path, as lines and as objects' {
        $path = New-TestFile "version,time,op,size,lbn`n1,900,28,4096,5000`n1,901,2a,2048,7000`n1,902,28,4096,5000`n"

        foreach ($result in (Measure-BufferPolicy $path @lru -BlockSize 512),
            (Get-Content $path | Measure-BufferPolicy @lru -BlockSize 512), (Import-Csv $path | Measure-BufferPolicy @lru -BlockSize 512)) {
            "$($result.Format) $($result.Requests) $($result.Blocks) $($result.Hits)" | Should -BeExactly 'CloudPhysics 3 20 8'
        }
        (Measure-BufferPolicy $path @lru -Operation write).Requests | Should -Be 1
        $result = Measure-BufferPolicy $path @lru -Column @{ StartByte = 'lbn'; ByteCount = 4 }
        "$($result.Format) $($result.Blocks)" | Should -BeExactly 'Custom 6'
    }

    It 'is one for each file that Get-Content reads' {
        $paths = (New-TestFile "0 4`n"), (New-TestFile "x`n1 x`n"), (New-TestFile "0,5000,4096,r,0.1`n")

        $outcome = Get-Outcome { Get-Content $paths | Measure-BufferPolicy @lru }

        $outcome.Output.ForEach{ "$($_.Source) $($_.Format)" } | Should -Be "$($paths[0]) Plain", "$($paths[2]) Spc"
        $outcome.Errors.TargetObject | Should -Be $paths[1]
    }

    It 'of no known layout gets one warning, which -Format ends, and -Verbose says how it was read' {
        $path = New-TestFile "10,2,5`n7,1,9`n"

        (Get-Outcome { Measure-BufferPolicy $path @lru }).Warnings.ForEach{ $_ -like '*column 1*column 2*-Format*-Column*' } |
            Should -Be @($true)
        $outcome = Get-Outcome { Measure-BufferPolicy $path @lru -Format Plain -Verbose }
        $outcome.Warnings | Should -BeNullOrEmpty
        "$($outcome.Verbose)" | Should -BeLike '*read as Plain (StartBlock from column 1, BlockCount from column 2), in its own blocks.'
    }

    It 'that fio wrote has the requests that fio counted' {
        # fio 3.33 issued 12 reads and 19 writes, of 93,184 and 177,152 bytes, on two files.
        $path = "$PSScriptRoot/Data/fio.iolog"

        'Read', 'Write' | ForEach-Object { Measure-BufferPolicy $path @lru -Operation $_ -BlockSize 512 } |
            ForEach-Object { "$($_.Format) $($_.Requests) $($_.Blocks * 512)" } |
            Should -Be 'Fio 12 93184', 'Fio 19 177152'
    }

    It 'refuses the name of an unknown format' {
        { '1 1' | Measure-BufferPolicy @lru -Format Other } |
            Should -Throw -ErrorId 'ParameterArgumentValidationError,*' -ExpectedMessage '*Auto, Plain, Arc*'
    }

    It 'refuses the -Column <Name> before it reads' -ForEach @(
        @{ Name = 'with no such role'; Column = @{ Start = 1 } }
        @{ Name = 'with two starts'; Column = @{ StartByte = 1; StartBlock = 2 } }
        @{ Name = 'that counts from 0'; Column = @{ StartBlock = 0 } }
    ) {
        { Measure-BufferPolicy missing.txt @lru -Column $Column } | Should -Throw -ErrorId 'InvalidColumnRole,*'
    }

    It 'needs an operation for -Operation' {
        Assert-Refusal { '1 1' | Measure-BufferPolicy @lru -Operation Read } MissingColumn '*a column Operation*'
    }

    It 'has the reference counts: <Name>' -ForEach @(
        @{ Name = 'cloudPhysicsIO.csv.gz'; Options = @{ BufferCount = 32768 }; Counts = 'CloudPhysics 113872 149945 89421 692173' }
        @{
            Name = 'cloudPhysicsIO.csv.gz'
            Options = @{ BufferCount = 32768; Operation = 'Read' }
            Counts = 'CloudPhysics 46974 45647 45654 198327'
        }
        @{ Name = 'tpcc-small.trace.gz'; Options = @{ BufferCount = 1024 }; Counts = 'DiskSim 6999 126 6985 8724' }
        @{ Name = 'P3.lis.gz'; Options = @{ BufferCount = 32768 }; Counts = 'Arc 238578 139485 232711 1019794' }
        @{ Name = 'OLTP.lis.gz'; Options = @{ BufferCount = 1000 }; Counts = 'Arc 914145 300122 614023 614023' }
    ) {
        $path = Get-SharedTrace $Name

        $outcome = Get-Outcome { Measure-BufferPolicy -LiteralPath $path -Policy Lru @Options }

        $outcome.Output.ForEach{ "$($_.Format) $($_.Requests) $($_.Hits) $($_.Reads) $($_.Transfers)" } | Should -BeExactly $Counts
        $outcome.Warnings | Should -BeNullOrEmpty
    }
}

Describe 'Compression' {
    BeforeAll {
        # The line "7 1", as the gzip and zstd programs pack it.
        $gzip, $zstd = 'H4sIAAAAAAAAAzNXMOQCAEi3fVIEAAAA', 'KLUv/QRYIQAANyAxCk7kkQQ='
    }

    It 'gives both of two equal gzip members, with zeros after them' {
        (Measure-BufferPolicy (New-BinaryFile $gzip ([Convert]::FromBase64String($gzip) + , 0 * 512)) @lru).Requests | Should -Be 2
        Assert-Refusal { Measure-BufferPolicy (New-BinaryFile $gzip 0x1F, 0x8B, 8) @lru } DamagedGzip
    }

    It 'reads zstd, or says that this PowerShell cannot' {
        $path = New-BinaryFile $zstd

        if ([Environment]::Version.Major -ge 5) { (Measure-BufferPolicy $path @lru).Requests | Should -Be 1 }
        else { Assert-Refusal { Measure-BufferPolicy $path @lru } UnsupportedCompression '*PowerShell 7.1*' }
    }

    It 'loads no library for the main job, and then only in a context of its own' {
        if ([Environment]::Version.Major -lt 5) { Set-ItResult -Skipped -Because '.NET Framework has no load contexts' }

        $printed = Invoke-NewProcess -ArgumentList $Module, $Sample, (New-BinaryFile $zstd) {
            function Get-Library {
                [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object FullName -Match 'Adapters|Zstd|SharpZip|OxyPlot'
            }
            Import-Module $args[0]
            $null = Get-Content $args[1] | Read-BufferInput | Find-FlushWindow | Out-String
            @(Get-Library).Count
            $null = Measure-BufferPolicy $args[2] -BufferCount 1
            Get-Library |
                ForEach-Object { "$($_.GetName().Name) in $([Runtime.Loader.AssemblyLoadContext]::GetLoadContext($_).Name)" } |
                Sort-Object
        }

        $printed | Should -Be '0', 'BufferManager.Adapters in BufferManager.Adapters', 'ZstdSharp in BufferManager.Adapters'
    }
}

Describe 'A trace from Import-Csv' {
    It 'reads as by path: <_>' -ForEach @(
        'Start,Count|1,8|1,8', 'StartBlock,Length|1,8|4,8', 'lba|5|6|5', 'a,b|1,8|4,8', '10,2|7,1|10,1'
        ',0,1|0,10,2|1,10,1', ',Start,Count|0,10,2|1,10,1', 'StartBlock;BlockCount|1;8|4;8', '10,2,5|10,1,"a,b"|7,1'
        '419,R,2560000,4096,15778|725,W,3584000,2048,15779|419,R,2560000,4096,15780'
    ) {
        # A bar is a line end.
        $path = New-TestFile $_.Replace('|', "`n")
        function Get-Count($Outcome) {
            $Outcome.Ids, $Outcome.Warnings.Count, $Outcome.Output.Requests, $Outcome.Output.Blocks, $Outcome.Output.Hits
        }

        $byPath = Get-Outcome { Measure-BufferPolicy $path -BufferCount 256 -Policy Lru }
        $piped = Get-Outcome { Import-Csv $path -WarningAction SilentlyContinue | Measure-BufferPolicy -BufferCount 256 -Policy Lru }

        $byPath.Output.Hits | Should -BeGreaterThan 0
        Get-Count $piped | Should -Be (Get-Count $byPath)
    }
}

Describe 'Piped objects' {
    It 'give MissingColumn and no result when a later one <Change>' -ForEach @(
        @{ Change = 'lacks a role'; Says = '*row 2*a column BlockCount*'; Json = '{"StartBlock":5,"BlockCount":8},{"StartBlock":1}' }
        @{ Change = 'brings a role'; Says = "*row 2*'BlockCount'*"; Json = '{"StartBlock":1},{"StartBlock":5,"BlockCount":8}' }
        @{ Change = 'brings what may be a count'; Says = "*row 2*'Size'*"; Json = '{"StartBlock":1},{"StartBlock":5,"Size":8}' }
        @{ Change = 'has other names'; Says = '*row 2*'; Json = '{"lba":10,"blocks":2},{"StartBlock":40,"BlockCount":5}' }
        @{ Change = 'lacks what is no role'; Says = '*row 2*a column blocks*'; Json = '{"lba":10,"blocks":2},{"lba":40}' }
    ) {
        Assert-Refusal { (ConvertFrom-Json "[$Json]") | Measure-BufferPolicy @lru } MissingColumn $Says
    }

    It 'that are <Kind> give <Blocks> blocks' -ForEach @(
        @{ Kind = 'a start beside a note'; Json = '{"StartBlock":5,"Note":"x"}'; Options = @{}; Blocks = 1 }
        @{ Kind = 'a start beside a number'; Json = '{"StartBlock":5,"Time":9}'; Options = @{}; Blocks = 1 }
        @{ Kind = 'read by number'; Json = '{"a":5,"b":3}'; Options = @{ Column = @{ StartBlock = 2 } }; Blocks = 1 }
        @{ Kind = 'read in a format'; Json = '{"a":5,"b":3}'; Options = @{ Format = 'Plain' }; Blocks = 3 }
        @{ Kind = 'of one kind but for a note'; Json = '{"StartBlock":5},{"StartBlock":5,"Note":3}'; Options = @{}; Blocks = 2 }
    ) {
        ((ConvertFrom-Json "[$Json]") | Measure-BufferPolicy @lru @Options 3>$null).Blocks | Should -Be $Blocks
    }

    It 'may differ in order, in spelling and in what is not read' {
        $rows = ConvertFrom-Json '[{"StartBlock":1,"BlockCount":2,"Note":1},{"block_count":8,"StartBlock":5,"FileSize":9}]'

        ($rows | Measure-BufferPolicy @lru).Blocks | Should -Be 10
    }

    It 'with values only in other columns are warned of' {
        $outcome = Get-Outcome { 'Time,StartBlock,BlockCount', '1,5,2', ',,', 'torn' | ConvertFrom-Csv | Measure-BufferPolicy @lru }

        $outcome.Output.Requests | Should -Be 1
        "$($outcome.Warnings)" | Should -BeLike '*no value in any column that is read*'
    }

    It 'with any properties left out give the right blocks or a message' {
        $random = [Random]::new($SeedOffset + 1)
        foreach ($run in 1..60) {
            $start, $count = (('StartBlock', 'BlockCount'), ('First', 'Count'))[$run % 2]
            $blocks = 0
            $rows = foreach ($number in 1..3) {
                $row = [ordered] @{ $start = $random.Next(100) }
                if ($random.Next(4)) { $row[$count] = $random.Next(2, 9) }
                $blocks += [Math]::Max(1, [int] $row[$count])
                [pscustomobject] $row
            }

            $outcome = Get-Outcome { $rows | Measure-BufferPolicy @lru }

            if (-not $outcome.Errors) { $outcome.Output.Blocks | Should -Be $blocks -Because ($rows | ConvertTo-Json -Compress) }
            else { $outcome.Output | Should -HaveCount 0 }
        }
    }
}

Describe '-Hexadecimal' {
    It 'reads the starts' {
        $result = 'R 0000a000', 'W 00001000', 'R 00001008' |
            Measure-BufferPolicy @lru -Column @{ Operation = 1; StartByte = 2 } -Hexadecimal

        $result.Requests, $result.Blocks, $result.Hits | Should -Be 3, 3, 1
    }
}

Describe '-Column' {
    It 'completes its keys' {
        $line = 'Measure-BufferPolicy -Column StartS'

        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -BeExactly '@{ StartSector = '
    }
}
