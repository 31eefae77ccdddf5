# Each of these releases wrote the files in its folder of Data. Never write them again with a later one.
BeforeDiscovery {
    $loaders = @{
        clixml = { Import-Clixml -LiteralPath $args[0] }
        csv    = { Import-Csv -LiteralPath $args[0] }
        json   = { Get-Content -LiteralPath $args[0] -Raw | ConvertFrom-Json | ForEach-Object { $_ } }
    }
    $forms = foreach ($release in '1.1.0', '1.2.0', '1.3.0', '1.4.0', '1.5.0', '2.0.0') {
        $loaders.Keys | ForEach-Object { @{ Release = $release; Extension = $_; Load = $loaders[$_] } }
    }
}

BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'What release <Release> saved as <Extension>' -ForEach $forms {
    BeforeAll { function Import-Saved([string] $Name) { & $Load "$PSScriptRoot/Data/$Release/$Name.$Extension" } }

    It 'has a request that is solved and written' {
        $request = Import-Saved request

        ($request | Find-FlushWindow).End | Should -Be 2
        $request | ConvertTo-BufferInput -SingleCase | Should -Be '7 2', '00*1042'
    }

    It 'has a <Name> with all its states' -ForEach @(
        @{ Name = 'map'; State = '00*1042'; Start = 1 }
        @{ Name = 'pool'; State = '50*1042'; Start = 4 }
    ) {
        $saved = Import-Saved $Name

        ($saved | New-BufferMap).State | Should -BeExactly $State
        ($saved | Find-FlushWindow 2).Start | Should -Be $Start
    }

    It 'has a window that is written and applied' {
        $window = Import-Saved window

        $window | ConvertTo-BufferOutput | Should -BeExactly '1'
        (New-BufferMap '00*1042' | Edit-BufferMap -Window $window -State 9).State | Should -BeExactly '99*1042'
    }

    It 'has replay results that give the chart of the same replay today' {
        $today = '0 4', '8 2', '0 4', '2 4' | Measure-BufferPolicy -BufferCount 4, 8 -Policy Lru, ArcWindow
        $saved = Import-Saved results

        $saved.Transfers | Should -Be 5, 4, 3, 3
        $saved | ConvertTo-ReplayChart | Should -Be ($today | ConvertTo-ReplayChart)
    }
}

Describe 'The ten policies and the bound that release 1.2.0 saved as <Extension>' -ForEach $forms.Where{ $_.Release -eq '1.2.0' } {
    It 'give the counts and the chart of the same replay today' {
        $today = '0 4', '8 2', '0 4', '2 4' | Measure-BufferPolicy -BufferCount 4, 8 -Policy All, Belady
        $saved = & $Load "$PSScriptRoot/Data/1.2.0/policies.$Extension"

        $saved.ForEach{ "$($_.Policy) $($_.Hits) $($_.WinsOn)" } | Should -Be $today.ForEach{ "$($_.Policy) $($_.Hits) $($_.WinsOn)" }
        $saved | ConvertTo-ReplayChart | Should -Be ($today | ConvertTo-ReplayChart)
    }
}

Describe 'The write-backs that release 1.3.0 saved as <Extension>' -ForEach $forms.Where{ $_.Release -eq '1.3.0' } {
    It 'give the counts and the chart of the same replay today' {
        $today = 'Operation,StartBlock,BlockCount', 'W,0,4', 'R,1,1', 'R,10,2' |
            Measure-BufferPolicy -BufferCount 4, 8 -Policy FlushWindow, Lru, Belady
        $saved = & $Load "$PSScriptRoot/Data/1.3.0/writes.$Extension"

        $saved.ForEach{ "$($_.WriteBacks) $($_.WriteTransfers) $($_.DirtyAtEnd)" } |
            Should -Be '2 1 2', '2 2 2', '  ', '0 0 4', '0 0 4', '  '
        $saved | ConvertTo-ReplayChart | Should -Be ($today | ConvertTo-ReplayChart)
    }
}

Describe 'What is new in release 1.4.0, saved as <Extension>' -ForEach $forms.Where{ $_.Release -eq '1.4.0' } {
    It 'has a replay result that says how its trace was read' {
        $today = 'StartByte,ByteCount', '3584,1024', '4096,512' | Measure-BufferPolicy -BufferCount 8 -Policy Lru
        $saved = & $Load "$PSScriptRoot/Data/1.4.0/columns.$Extension"

        $saved.Columns, $saved.BlockSize | Should -Be $today.Columns, $today.BlockSize
        $saved | ConvertTo-ReplayChart | Should -Be ($today | ConvertTo-ReplayChart)
    }

    It 'has grades with their verdicts, and with an input that gives the expected answer' {
        $wrong, $right = & $Load "$PSScriptRoot/Data/1.4.0/grades.$Extension"

        ($wrong, $right).ForEach{ "$([BufferManager.Verdict] "$($_.Verdict)") $($_.Passed)" } | Should -Be 'WrongAnswer 0', 'Accepted 1'
        $wrong.Input | Read-BufferInput | Find-FlushWindow | ConvertTo-BufferOutput | Should -BeExactly $wrong.Expected
    }
}

Describe 'The grades that release 1.4.0 saved' {
    BeforeAll { $grades = Import-Clixml "$PSScriptRoot/Data/1.4.0/grades.clixml" }

    It 'are shown in a table by their paths' {
        $grades | Out-String -Width 120 | Should -Match '0/1 \.\.\.ss/last-tie\.ps1 +WrongAnswer .*\n +1/1 /class/right\.ps1 +Accepted'
    }

    It 'are shown as a report that says nothing about memory' {
        $lines = ($grades[0] | Format-Custom | Out-String -Width 120).Trim() -split '\r?\n'

        $lines[0] | Should -BeExactly '/class/last-tie.ps1: WrongAnswer, 0 of 1 tests passed'
        $lines[-1] | Should -BeLike 'Time:     0?619 s'
    }
}

Describe 'The grades that release 1.5.0 saved as <Extension>' -ForEach $forms.Where{ $_.Release -eq '1.5.0' } {
    It 'have their names, languages, memory and notes' {
        $wrong, $noted = & $Load "$PSScriptRoot/Data/1.5.0/grades.$Extension"

        ($wrong, $noted).ForEach{ "$($_.Name) $($_.Language) $([BufferManager.Verdict] "$($_.Verdict)")" } |
            Should -Be 'last-tie.cpp C++ WrongAnswer', 'overflow.c C Accepted'
        $wrong.Input | Read-BufferInput | Find-FlushWindow | ConvertTo-BufferOutput | Should -BeExactly $wrong.Expected
        [double] $wrong.MaxMemoryMB | Should -BeGreaterThan 1
        $noted.Note | Should -BeExactly 'Line 4 of overflow.c overflows a signed integer.'
    }
}

Describe 'The grades that release 1.5.0 saved' {
    It 'are shown as a table, a report and a list, although they have no Program' {
        Set-StrictMode -Version Latest
        $grades = Import-Clixml "$PSScriptRoot/Data/1.5.0/grades.clixml"

        $grades | Out-String -Width 120 | Should -Match '20/30 last-tie\.cpp +WrongAnswer .*\n +30/30 overflow\.c +Accepted'
        $grades[0] | Format-Custom | Out-String | Should -Match 'last-tie\.cpp: WrongAnswer, 20 of 30 tests passed\s+Smallest failing'
        $grades[1] | Format-List | Out-String | Should -Match 'Language +: C\b'
    }
}

Describe 'The grades that release 2.0.0 saved as <Extension>' -ForEach $forms.Where{ $_.Release -eq '2.0.0' } {
    It 'have the program of a folder' {
        $folder, $file = & $Load "$PSScriptRoot/Data/2.0.0/grades.$Extension"

        ($folder, $file).ForEach{ "$($_.Name) $([BufferManager.Verdict] "$($_.Verdict)") $($_.Passed) [$($_.Program)]" } |
            Should -Be 'ann WrongAnswer 20 [src/last-tie.cpp]', 'right.py Accepted 30 []'
        $folder.Input | Read-BufferInput | Find-FlushWindow | ConvertTo-BufferOutput | Should -BeExactly $folder.Expected
    }
}

Describe 'The grades that release 2.0.0 saved' {
    It 'are shown as a table and a report' {
        $grades = Import-Clixml "$PSScriptRoot/Data/2.0.0/grades.clixml"

        $grades | Out-String -Width 120 | Should -Match '20/30 ann +WrongAnswer .*\n +30/30 right\.py +Accepted'
        $grades[0] | Format-Custom | Out-String | Should -Match 'Program: +src/last-tie\.cpp'
    }
}

Describe 'A test that release 1.4.0 wrote' {
    It 'is used without a warning, and is the same as today' {
        $saved = "$PSScriptRoot/Data/1.4.0/tests"
        $today = New-BufferTestSet "$TestDrive/tests" | Where-Object Name -EQ 08-ties.in

        $outcome = Get-Outcome { Test-BufferSolution "$Examples/solutions/right.ps1" -TestPath $saved -TimeoutSeconds 600 }

        "$($outcome.Output)", $outcome.Warnings.Count | Should -Be 'Accepted, 1 of 1 tests passed', 0
        Get-Content "$saved/08-ties.in" -Raw | Should -BeExactly (Get-Content $today.FullName -Raw)
    }
}
