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

    It 'warns once that <Says>' -ForEach @(
        @{ Text = '3||1 1|4||1 1|x||1 1|4'; Says = 'case 2 is missing, so the answer to case 3' }
        @{ Text = '3||1 1|x||1 1|x||1 1|4'; Says = 'cases 1 to 2 are missing' }
        @{ Text = '2||1 1|4||1 1|x'; Says = 'case 2 is missing, so the output is incomplete' }
    ) {
        $path = New-TestFile $Text.Replace('|', "`n")

        (Get-Outcome { Read-BufferInput $path | Find-FlushWindow | ConvertTo-BufferOutput }).Warnings.ForEach{ $_ -like "*$Says*" } |
            Should -Be @($true)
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
