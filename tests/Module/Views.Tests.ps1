BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Get-Table([object[]] $Item) { ($Item | Out-String -Width 120 -Stream) -replace '\s+', ' ' -replace '^ | $' -match '\w' }
}

Describe 'The default table' {
    It 'of windows shows the answers under their source' {
        Get-Table (Read-BufferInput $Sample | Find-FlushWindow) | Select-Object -Last 3 | Should -Be @(
            'Case BufferCount BlockCount Start End Cost Reason'
            '1 100 53 0 0 Longest run 52'
            '2 100 10 36 45 33'
        )
        (Get-Table (Read-BufferInput $Sample | Find-FlushWindow))[0] | Should -BeLike 'Source:*'
    }

    It 'of maps and requests shows only the first states' {
        Get-Table (New-BufferMap -BufferCount 1000000) |
            Should -Be 'BufferCount FreeCount OccupiedCount LockedCount State', "1000000 1000000 0 0 $('0' * 28)..."
        (Get-Table (New-BufferMap ('1' * 28)).ToPool())[1] | Should -BeExactly "28 0 28 0 $('1' * 28)"
        New-BufferMap ('1' * 29) | Export-Clixml "$TestDrive/map.xml"
        (Get-Table (Import-Clixml "$TestDrive/map.xml"))[1] | Should -BeExactly "29 0 29 0 $('1' * 28)..."
        Get-Table ('3 2', '0*3' | Read-BufferInput) | Should -Be 'Case BufferCount BlockCount Map', '1 3 2 0*3'
    }

    It 'of a replay has room for the name of each policy' {
        $results = '0 4' | Measure-BufferPolicy -BufferCount 4 -Policy All, Belady

        (Get-Table $results | Select-Object -Last 11).ForEach{ $_.Split(' ')[1] } | Should -Be $results.Policy
    }

    It 'of a replay says which policy won' {
        $trace = (0, 4), (1, 1), (10, 2), (0, 1) | ForEach-Object { [ordered] @{ StartBlock = $_[0]; BlockCount = $_[1] } }

        (Get-Table ($trace | Measure-BufferPolicy -BufferCount 4, 64)) -replace '[\d.,]+ ?%', '%' | Should -Be @(
            'Format: Header', 'Columns: StartBlock = 1; BlockCount = 2', 'Requests: 4', 'Blocks: 8'
            'BufferCount Policy HitRatio Reads Transfers Wins on'
            '4 FlushWindow % 2 2 hits, transfers'
            '4 Lru % 3 4'
            '64 FlushWindow % 2 2 (tie)'
            '64 Lru % 2 2 (tie)'
        )
    }

    It 'of a replay says how each trace was read, also when it was saved' {
        $path = New-TestFile "7 500`n9 400"
        $results = (Measure-BufferPolicy $path -BufferCount 4 -Policy Lru),
            ('5', '6' | Measure-BufferPolicy -BufferCount 4), ('5' | Measure-BufferPolicy -BufferCount 4)

        (Get-Table @($results | ForEach-Object { $_ })) -match ':' | Should -Be @(
            "Source: $path"
            'Format: Plain', 'Columns: StartBlock = 1; BlockCount = 2', 'Requests: 2', 'Blocks: 900'
            'Format: Lirs', 'Columns: StartBlock = 1', 'Requests: 2', 'Blocks: 2'
            'Format: Lirs', 'Columns: StartBlock = 1', 'Requests: 1', 'Blocks: 1'
        )
        (Get-Table (Import-Clixml "$PSScriptRoot/Data/1.1.0/results.clixml"))[0..2] |
            Should -Be 'Format: Plain', 'Requests: 4', 'Blocks: 14'
    }

    It 'of all policies marks the best on each count, also after Export-Clixml' {
        $results = Measure-BufferPolicy "$Examples/synthetic-trace.csv" -BufferCount 1024 -Policy All
        $results | Export-Clixml "$TestDrive/results.xml"

        $results.Where{ $_.WinsOn -like '*hits*' }.Hits | Should -Be ($results | Measure-Object Hits -Maximum).Maximum
        $results.Where{ $_.WinsOn -like '*transfers*' }.Transfers | Should -Be ($results | Measure-Object Transfers -Minimum).Minimum
        Get-Table (Import-Clixml "$TestDrive/results.xml") | Should -Be (Get-Table $results)
    }
}

Describe 'The views' {
    It 'fit the sample into 80 columns, a line for each case' {
        foreach ($items in (Read-BufferInput $Sample), (Read-BufferInput $Sample | Find-FlushWindow)) {
            $rows = ($items | Out-String -Width 79 -Stream) -match '\w' | Select-Object -Last 2

            $rows | Should -Be (($items | Out-String -Width 200 -Stream) -match '\w' | Select-Object -Last 2)
        }
    }

    It 'split no number across lines at <_> columns' -ForEach 39, 40, 45 {
        $width, $map = $_, (New-BufferMap -BufferCount 12345678 -Random -Seed 1 -LockedRatio 1e-7)
        $result = @{ StartBlock = 1; BlockCount = 12345678 } | Measure-BufferPolicy -BufferCount 1 -Policy Lru

        foreach ($item in $map, ($map | Find-FlushWindow 1234567), $result) {
            @(($item | Out-String -Width $width -Stream) -match '\d' -notmatch '^ +\w+: [\d,]+$|= \d') | Should -HaveCount 1
        }
    }

    It "escape a file name's control characters in a list as in a table" {
        $request = '1 1', '4' | Add-Member PSPath "a$([char] 27)[2Jb" -PassThru | Read-BufferInput

        foreach ($item in $request, ($request | Find-FlushWindow)) {
            ($item | Format-List | Out-String), ($item | Format-Table | Out-String) | Should -BeLike '*a\u001B`[2Jb*'
        }
    }

    It 'show their values in Constrained Language Mode' {
        $printed = Invoke-NewProcess -ArgumentList $Module, $Sample {
            $ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'
            $ErrorActionPreference = 'Stop'
            Import-Module $args[0]
            $map = New-BufferMap '31*0042'
            $requests = Get-Content $args[1] | Read-BufferInput
            $map, $requests, ($requests | Find-FlushWindow), (Show-BufferMap $map 2), ($requests | Find-FlushWindow | Format-List) |
                ForEach-Object { $_ | Out-String -Width 300 }
            '0 4' | Measure-BufferPolicy -BufferCount 4 | Out-String
            "$($ExecutionContext.SessionState.LanguageMode), $($Error.Count) errors"
        } | Out-String

        $inOrder = @(
            ' 1 31[*]0042', "Source: $Sample", '53 2165745216091853477755800393...', 'Longest run 52', '36', '|31[*]0042|'
            "Source*: $Sample", 'Format: Plain*Requests: 1*Blocks: 4', 'ConstrainedLanguage, 0 errors'
        )
        $printed | Should -BeLike "*$($inOrder -join '*')*"
    }
}
