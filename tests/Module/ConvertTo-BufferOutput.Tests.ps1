# In these inputs, '|' is a line end.
BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'ConvertTo-BufferOutput' {
    It "writes the judge's output byte for byte" {
        Read-BufferInput $Sample | Find-FlushWindow | ConvertTo-BufferOutput | Set-Content "$TestDrive/output.txt"

        [IO.File]::ReadAllBytes("$TestDrive/output.txt") | Should -Be ([byte[]] [char[]] ('0', '', '36', '' -join [Environment]::NewLine))
    }

    It 'takes windows as an argument, and writes no blank line for one or none' {
        ConvertTo-BufferOutput ('910' | Find-FlushWindow 1, 2) | Should -Be '3', '', '2'
        @('910' | Find-FlushWindow 1 | ConvertTo-BufferOutput) | Should -Be '3'
        @(@() | ConvertTo-BufferOutput) | Should -HaveCount 0
    }

    It 'refuses what is no window' {
        $message = '*expected a window from Find-FlushWindow*'

        Assert-Refusal { '1 1', '4' | Read-BufferInput | ConvertTo-BufferOutput } InvalidInputObject $message
    }

    It 'ends before invalid case <Case> of <Text>, by path, piped or from a variable' -ForEach @(
        @{ Text = '3||2 1|94||1 1|x||1 1|4'; Case = 2; Printed = @('2') }
        @{ Text = '4||1 1|x||1 1|x||1 1|4||1 1|4'; Case = 1; Printed = @() }
        @{ Text = '3|2 1|94|1 one|4|1 1|4'; Case = 2; Printed = @('2') }
    ) {
        $path = New-TestFile $Text.Replace('|', "`n")
        $quietly = @{ ErrorAction = 'SilentlyContinue'; WarningAction = 'SilentlyContinue' }
        $kept = Read-BufferInput $path @quietly | Find-FlushWindow

        $outcomes = @(
            Get-Outcome { Read-BufferInput $path @quietly | Find-FlushWindow | ConvertTo-BufferOutput }
            Get-Outcome { $Text.Split('|') | Read-BufferInput @quietly | Find-FlushWindow | ConvertTo-BufferOutput }
            Get-Outcome { ConvertTo-BufferOutput @($kept) }
        )

        foreach ($outcome in $outcomes) {
            "$($outcome.Output)", $outcome.Ids, $outcome.Warnings.Count | Should -Be "$Printed", AnswerAfterInvalidCase, 0
            $outcome.Errors[0].Exception.Case | Should -Be $Case
        }
    }

    It 'writes no answer of a later file after <_>' -ForEach '2||2 1|94||1 1|x', '2||2 1|94' {
        $path = New-TestFile $_.Replace('|', "`n")
        $large = New-TestFile "5000000 1`n$('1' * 5000000)"

        foreach ($read in { Read-BufferInput $path, $large }, { Get-Content $path, $Sample | Read-BufferInput }) {
            $outcome = Get-Outcome { & $read 2>$null | Find-FlushWindow | ConvertTo-BufferOutput }

            "$($outcome.Output)", $outcome.Ids, $outcome.Warnings.Count | Should -Be 2, AnswerAfterInvalidCase, 0
            "$($outcome.Errors)" | Should -BeLike "$path*case 2*"
        }
    }

    It 'only warns if the invalid case is the last, or the windows were saved' {
        $last, $middle = '2||1 1|4||1 1|x', '3||1 1|4||1 1|x||1 1|4' | ForEach-Object { New-TestFile $_.Replace('|', "`n") }
        $windows = Read-BufferInput $middle -ErrorAction SilentlyContinue | Find-FlushWindow

        $cut = Get-Outcome { Read-BufferInput $last -ErrorAction SilentlyContinue | Find-FlushWindow | ConvertTo-BufferOutput }
        $saved = Get-Outcome { (Copy-Serialised $windows) | ConvertTo-BufferOutput }

        $cut.Warnings.Message | Should -BeLike '*case 2 is missing, so the output is incomplete*'
        $saved.Warnings.Message | Should -BeLike '*case 2 is missing, so the answer to case 3*'
        $cut.Errors + $saved.Errors | Should -BeNullOrEmpty
    }

    It 'goes on after text that follows the last case of a file' {
        $path = New-TestFile "2 1`n94`n`nThe end`n"

        Read-BufferInput $path, $Sample -ErrorAction SilentlyContinue -ErrorVariable problems | Find-FlushWindow | ConvertTo-BufferOutput |
            Should -Be '2', '', '0', '', '36'
        $problems | Should -HaveCount 1
    }

    It 'says that sorted answers are out of order, and none that came is missing' {
        $path, $other = 1, 2 | ForEach-Object { New-TestFile "3`n1 1`n4`n1 1`n5`n1 1`n6`n" }

        $reversed = Get-Outcome { Read-BufferInput $path | Find-FlushWindow | Sort-Object Case -Descending | ConvertTo-BufferOutput }
        $mixed = Get-Outcome { Read-BufferInput $path, $other | Find-FlushWindow | Sort-Object Case, Source | ConvertTo-BufferOutput }

        $reversed.Warnings.Message | Should -Be "${path}: case 2 comes after case 3, so the answers are out of order."
        $mixed.Warnings.ForEach{ $_ -like '*out of order*' } | Should -Be $true, $true
    }

    It 'sees a gap in windows from CSV, and none in several whole files or several K' {
        (Get-Outcome { Read-BufferInput $Sample | Find-FlushWindow | Select-Object -Skip 1 |
            ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-BufferOutput }).Warnings | Should -HaveCount 1
        $paths = $Sample, $Sample, "$Examples/cases/*.in"

        (Get-Outcome { Read-BufferInput $paths | Find-FlushWindow 1, 2 | ConvertTo-BufferOutput }).Warnings |
            Should -BeNullOrEmpty
    }

    It 'warns of a second window for the same file, case and K' {
        $path = New-TestFile "4 2`n0099`n"

        $outcome = Get-Outcome { Read-BufferInput $path | Find-FlushWindow -Top 2 | ConvertTo-BufferOutput }

        $outcome.Output | Should -Be '1', '', '3'
        $outcome.Warnings.Message | Should -BeLike '*case 1 has more than one window for K = 2*'
        (Get-Outcome { Read-BufferInput $path, $path | Find-FlushWindow | ConvertTo-BufferOutput }).Warnings | Should -BeNullOrEmpty
        (Get-Outcome { '09', '90' | Find-FlushWindow 1 | ConvertTo-BufferOutput }).Warnings | Should -BeNullOrEmpty
    }

    It "leaves a good output file alone when the README's recipe meets bad input" {
        $recipe = (Get-Content "$Root/README.md") -match 'ConvertTo-BufferOutput'
        $null = New-TestFile "3`n`n1 1`n4`n`n1 1`nx`n`n1 1`n4`n" recipe/input.txt
        $good = New-TestFile 'good' recipe/output.txt
        Push-Location "$TestDrive/recipe"

        try { { $ErrorActionPreference = 'Continue'; & ([scriptblock]::Create($recipe)) } | Should -Throw -ErrorId 'InvalidState,*' }
        finally { Pop-Location }
        Get-Content $good | Should -BeExactly 'good'
    }

    It 'exits with <Code> in the judge-style run of the manual, on <Text>' -ForEach @(
        @{ Text = '2||2 1|94||1 1|*|'; Code = 0; Printed = '2', '', '0'; Said = '' }
        @{ Text = '2||2 1|94||1 1|x|'; Code = 1; Printed = @(); Said = "*found 'x'*" }
        @{ Text = '3||2 1|94|'; Code = 1; Printed = @(); Said = '*found 1 case*' }
        @{ Text = '1||2 1|94||1 1|*|'; Code = 0; Printed = '2', '', '0'; Said = '*declares 1 case*' }
        @{ Text = ''; Code = 1; Printed = @(); Said = '*found no*' }
    ) {
        $job = [regex]::Match((Get-Content "$Root/docs/batch-runs.md" -Raw), "-Command '(.*)' <").Groups[1].Value
        $program, $arguments = $PowerShellCommand + '-NoProfile', '-Command', "Import-Module '$Module'; $job"

        $outcome = Get-Outcome { $Text.Split('|') | & $program $arguments }

        @($outcome.Output) | Should -Be $Printed
        "$($outcome.Errors)" | Should -BeLike $Said
        $LASTEXITCODE | Should -Be $Code
    }
}

Describe 'ConvertTo-BufferOutput, with unusual or wrong input' {
    It 'gives one error that names Find-FlushWindow' {
        Assert-Refusal { Read-BufferInput $Sample | ConvertTo-BufferOutput } InvalidInputObject '*Find-FlushWindow answers*'
    }
}
