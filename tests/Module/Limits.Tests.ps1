BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Under a heap of 256 MB' {
    BeforeAll {
        # After a megabyte of noise the file is a hole, so it takes little room on most file systems.
        $noise = [byte[]]::new(1MB)
        [Random]::new(1).NextBytes($noise)
        foreach ($kind in 'noise', 'zeros') {
            $file = [IO.File]::Create("$TestDrive/$kind.txt")
            if ($kind -eq 'noise') { $file.Write($noise) }
            $file.SetLength(1GB)
            $file.Dispose()
        }

        $null = New-TestFile "268435456 1`n0123456789`n" claim.txt
        $null = New-TestFile "268435457 1`n0123456789`n" past.txt
        $null = New-TestFile "$('9' * 5000) 1`n0123456789`n" digits.txt
        $report = Invoke-NewProcess -Environment @{ DOTNET_GCHeapHardLimit = '0x10000000' } -ArgumentList $Module, $TestDrive {
            Import-Module $args[0]
            $report = @{ Heap = [GC]::GetGCMemoryInfo().TotalAvailableMemoryBytes }
            foreach ($file in Get-ChildItem $args[1] -Filter *.txt) {
                $report["$($file.BaseName) by path"] = @($file | Read-BufferInput 2>&1).ForEach{ "$($_.FullyQualifiedErrorId) $_" }
                if ($file.Length -lt 1GB) { $report["$($file.BaseName) by pipeline"] = @($file | Get-Content | Read-BufferInput 2>&1).ForEach{ "$($_.FullyQualifiedErrorId) $_" } }
                else { $report["$($file.BaseName) as a trace"] = @($file | Measure-BufferPolicy -BufferCount 8 2>&1).ForEach{ "$($_.FullyQualifiedErrorId) $_" } }
            }

            $report['the largest pool'] = @(Measure-BufferPolicy -InputObject @{ StartBlock = 1; BlockCount = 1 } -BufferCount 268435456 2>&1).ForEach{ "$($_.FullyQualifiedErrorId) $_" }
            $report | ConvertTo-Json
        } | ConvertFrom-Json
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
