# The memory limit, the input form, and how time, memory and notes are shown. No result here depends on timing.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $options = @{ TestPath = New-TestFile "1 1`n0`n" tiny.in; TimeoutSeconds = 600 }

    function Get-Line([object[]] $Shown) { ($Shown | Out-String -Width 80).Trim() -split '\r?\n' }
}

Describe '-MemoryLimit' {
    It 'stops a program' {
        $program = New-TestFile 'Start-Sleep 3600' sleeper.ps1

        $result = Test-BufferSolution $program -MemoryLimit 1MB @options

        "$($result.Verdict)", $result.Passed | Should -Be MemoryLimitExceeded, 0
        $result.Reason | Should -BeLike 'The program used more than the memory limit of 1 MB.*'
        $result.MaxMemoryMB | Should -BeGreaterOrEqual 1
    }

    It 'shows how to write a size if it gets <_>' -ForEach 64, 1048575, 0, -1 {
        { Test-BufferSolution missing.cpp -MemoryLimit $_ } | Should -Throw -ExpectedMessage '*-MemoryLimit 64MB*'
    }
}

Describe 'A script' {
    It 'has a memory limit of 256 MB' {
        if ($env:QEMU_LD_PREFIX) { Set-ItResult -Skipped -Because 'under qemu, even an empty script is above that limit' }
        $program = New-TestFile '$text = "x" * 200MB; Start-Sleep -Seconds 3600' large.ps1

        (Test-BufferSolution $program @options).Reason | Should -BeLike 'The program used more than the memory limit of 256 MB.*'
    }
}

Describe '-AnyForm' {
    It 'tests each program in the form that it reads' {
        if (-not (Test-Installed python3)) { Set-ItResult -Skipped -Because 'python3 is not installed' }
        $source = Get-Content "$PSScriptRoot/Data/Solutions/right.py" -Raw
        $null = New-TestFile $source forms/many.py
        $null = New-TestFile $source.Replace('int(next(words))  # marker', '1') forms/one.py

        $results = Get-ChildItem "$TestDrive/forms" | Test-BufferSolution -AnyForm @options

        $results.ForEach{ "$($_.Name) $($_.Verdict) $($_.SingleCase)" } | Should -Be 'many.py Accepted False', 'one.py Accepted True'
    }

    It 'cannot be combined with -SingleCase' {
        { Test-BufferSolution missing.cpp -AnyForm -SingleCase } | Should -Throw -ErrorId 'ConflictingInputForms,*'
    }
}

Describe 'A report' {
    It 'shows 12 lines of an input of <Count>, and counts the rest' -ForEach @(
        @{ Count = 12; Rest = @() }
        @{ Count = 13; Rest = @('    ... (1 more line)') }
    ) {
        $grade = [pscustomobject] @{ PSTypeName = 'BufferManager.SolutionResult'; Verdict = 'WrongAnswer'; Input = "0`n" * $Count }

        (Get-Line ($grade | Format-Custom)) -like '    *' | Should -BeExactly (@('    0') * 12 + $Rest)
    }

    It 'shows a full line of states in 80 columns' {
        $states = '7' * 78 + '21'
        $grade = [pscustomobject] @{ PSTypeName = 'BufferManager.SolutionResult'; Verdict = 'WrongAnswer'; Input = "80 1`n$states`n" }

        Get-Line ($grade | Format-Custom) | Should -Contain $states
    }
}

Describe 'A grade with a note' {
    BeforeAll {
        $grade = [pscustomobject] @{
            PSTypeName  = 'BufferManager.SolutionResult'
            Name        = 'Ann Lee_101_assignsubmission_file'
            Verdict     = 'Accepted'
            Passed      = 30
            Total       = 30
            SingleCase  = $true
            MaxSeconds  = 2
            MaxMemoryMB = 200
            Note        = 'Memory reached 200 MB, but the contest allows 32 MB. ' + 'More words follow. ' * 3
        }
    }

    It 'has its time, memory and note in a report of 80 columns' {
        Get-Line ($grade | Format-Custom) | Should -BeExactly @(
            'Ann Lee_101_assignsubmission_file: Accepted, 30 of 30 tests passed'
            'Form:     one case in each run'
            'Time:     2 s'
            'Memory:   200 MB'
            'Note:     Memory reached 200 MB, but the contest allows 32 MB. More words'
            '          follow. More words follow. More words follow.'
        )
    }

    It 'has them in a table of 80 columns' {
        Skip-Desktop 'ellipsis of one character, so it cuts the text at other places'
        $ellipsis = [char] 0x2026

        $lines = Get-Line ($grade | Format-Table)

        $lines[0] | Should -BeExactly 'Passed Name                Verdict             Seconds    MB Reason or note'
        $lines[2] | Should -BeExactly "  30/30 Ann Lee_101_assign$ellipsis Accepted              2.000 200.0 Note: Memory reac$ellipsis"
    }

    It 'has its whole name in a table of 120 columns' {
        $grade | Format-Table | Out-String -Width 120 | Should -Match '30/30 Ann Lee_101_assignsubmission_file +Accepted .* Note: Memory'
    }
}
