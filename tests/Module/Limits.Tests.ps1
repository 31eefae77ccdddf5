# .NET Framework has no limit for the heap, so these are skipped there.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $smallHeap = @{ DOTNET_GCHeapHardLimit = '0x10000000' }
}

Describe 'Under a heap of 256 MB' -Skip:($PSEdition -eq 'Desktop') {
    BeforeAll {
        # After a megabyte of noise the file is a hole, so it takes little room on most file systems.
        $noise = [byte[]]::new(1MB)
        [Random]::new($SeedOffset + 1).NextBytes($noise)
        foreach ($kind in 'noise', 'zeros') {
            $file = [IO.File]::Create("$TestDrive/$kind.txt")
            if ($kind -eq 'noise') { $file.Write($noise) }
            $file.SetLength(1GB)
            $file.Dispose()
        }

        $null = New-TestFile "268435456 1`n0123456789`n" claim.txt
        $null = New-TestFile "268435457 1`n0123456789`n" past.txt
        $null = New-TestFile "$('9' * 5000) 1`n0123456789`n" digits.txt
        $report = Invoke-NewProcess -Environment $smallHeap -ArgumentList $Module, $TestDrive {
            Import-Module $args[0]
            $report = @{ Heap = [GC]::GetGCMemoryInfo().TotalAvailableMemoryBytes }
            foreach ($file in Get-ChildItem $args[1] -Filter *.txt) {
                $report["$($file.BaseName) by path"] = @($file | Read-BufferInput 2>&1).ForEach{ "$($_.FullyQualifiedErrorId) $_" }
                if ($file.Length -lt 1GB) {
                    $report["$($file.BaseName) by pipeline"] = @($file | Get-Content | Read-BufferInput 2>&1).ForEach{
                        "$($_.FullyQualifiedErrorId) $_"
                    }
                }
                else {
                    $report["$($file.BaseName) as a trace"] = @($file | Measure-BufferPolicy -BufferCount 8 2>&1).ForEach{
                        "$($_.FullyQualifiedErrorId) $_"
                    }
                }
            }

            $report['the largest pool'] = @('1 1' | Measure-BufferPolicy -BufferCount 268435456 2>&1).ForEach{
                "$($_.FullyQualifiedErrorId) $_"
            }
            $report.Belady = @('0 16' | Measure-BufferPolicy -BufferCount 5000000 -Policy Belady, Fifo 2>&1).ForEach{ "$_" }
            $report.Several = "$('1 1' | Measure-BufferPolicy -BufferCount 4000000, 5000000 -Policy Lru, Arc 2>&1)"
            $report | ConvertTo-Json
        } | ConvertFrom-Json
    }

    It 'Belady out of memory costs only its own result' {
        $report.Belady | Should -HaveCount 2
        $report.Belady[0] | Should -BeLike '*Belady has no result*16 blocks*not enough memory*'
        $report.Belady[1] | Should -BeLike 'Fifo with 5,000,000 buffers*'
    }

    It 'several pools that do not fit are counted' {
        $report.Several | Should -BeLike '*the 4 pools that were asked for*18,000,000 buffers in all*'
    }

    It 'the cap is in force' {
        $report.Heap | Should -Be 256MB
    }

    It '<Name> gives one short <Id>' -ForEach @(
        foreach ($way in 'by path', 'by pipeline') {
            @{ Name = "claim $way"; Id = 'TooFewStates' }
            @{ Name = "past $way"; Id = 'InvalidBufferCount' }
            @{ Name = "digits $way"; Id = 'InvalidBufferCount' }
        }
        foreach ($kind in 'noise', 'zeros') {
            @{ Name = "$kind by path"; Id = 'NoCase' }
            @{ Name = "$kind as a trace"; Id = 'InvalidTraceLine' }
        }
        @{ Name = 'the largest pool'; Id = 'PoolTooLarge' }
    ) {
        $report.$Name | Should -HaveCount 1
        $report.$Name[0] | Should -BeLike "$Id,*"
        $report.$Name[0].Length | Should -BeLessThan 600
    }
}

Describe 'Large maps under a heap of 256 MB' -Skip:($PSEdition -eq 'Desktop') {
    BeforeAll {
        # The map that is held and the second case each take half of the heap, so both never fit.
        $writer = [IO.StreamWriter]::new("$TestDrive/large.in", $false, [Text.Encoding]::ASCII, 1MB)
        $writer.Write("3`n`n1 1`n4`n`n268435456 1`n")
        $line = '7' * 1MB
        1..256 | ForEach-Object { $writer.WriteLine($line) }
        $writer.Write("`n1 1`n5`n")
        $writer.Dispose()
        $report = Invoke-NewProcess -Environment $smallHeap -ArgumentList $Module, $TestDrive, $Sample {
            Import-Module $args[0]
            $report = @{}
            $map = New-BufferMap -BufferCount 268435456
            $map | Export-Clixml "$($args[1])/map.xml"
            $report.Back = "$(Import-Clixml "$($args[1])/map.xml" | Find-FlushWindow 1 2>&1)"
            $report.Read = @(Read-BufferInput "$($args[1])/large.in", $args[2] 2>&1).ForEach{
                if ($_.Exception) { "$($_.Exception.ErrorId) $($_.Exception.Case)" } else { "$($_.Case)" }
            }
            $report.Held = $map.BufferCount
            $report | ConvertTo-Json
        } | ConvertFrom-Json
    }

    It 'have their text if it fits once' {
        # In a process of its own, since PowerShell may keep a value alive after the script has let it go.
        Invoke-NewProcess -Environment $smallHeap -ArgumentList $Module {
            Import-Module $args[0]
            (New-BufferMap -BufferCount 60000000).State.Length
        } | Should -Be 60000000
    }

    It 'name the cause when they come back with no states' {
        $report.Back | Should -BeLike '*memory was too short*ConvertTo-BufferInput*'
    }

    It 'cost one error for the case that does not fit, and the rest is read' {
        $report.Read | Should -Be '1', 'PoolTooLarge 2', '3', '1', '2'
    }
}

Describe 'Traces under a heap of 256 MB' -Skip:($PSEdition -eq 'Desktop') {
    BeforeAll {
        # Many gzip members of one text make a long trace in a small file.
        function New-LongFile([string] $Name, [string] $Text, [int] $Times) {
            $member = Compress-Text $Text
            $file = [IO.File]::Create("$TestDrive/$Name")
            1..$Times | ForEach-Object { $file.Write($member, 0, $member.Length) }
            $file.Dispose()
        }

        New-LongFile blank.gz ("`n" * 4MB) 1024
        New-LongFile long.gz ("1,R,0,4096,$('0' * 240)1`n" * 4096) 400
        $null = New-TestFile ("Volume,StartBlock`n" + (1..131073 -join ",1`n") + ",1`n") volumes.csv
        $null = New-TestFile ("Volume,StartBlock`n" + (1..700 -join "$('v' * 60000),1`n") + ",1`n") names.csv
        [IO.File]::WriteAllBytes("$TestDrive/window.zst", [byte[]] (0x28, 0xB5, 0x2F, 0xFD, 0, 0xA8, 0x19, 0, 0, 0x37, 0x20, 0x31))
        $report = Invoke-NewProcess -Environment $smallHeap -ArgumentList $Module, $TestDrive {
            Import-Module $args[0]
            Get-ChildItem "$($args[1])/*" -Include *.gz, *.csv, *.zst | Sort-Object Name |
                Measure-BufferPolicy -BufferCount 8 -Policy Lru 2>&1 |
                ForEach-Object { if ($_.Exception) { $_.Exception.ErrorId } else { $_.Requests } }
        }
    }

    It 'are refused at each limit, and read at any length' {
        $report | Should -Be 'EmptyTrace', '1638400', 'TooManyVolumes', 'TooManyVolumes', 'UnsupportedCompression'
    }
}
