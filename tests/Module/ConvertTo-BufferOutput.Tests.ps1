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
        Assert-Refusal { '1 1', '4' | Read-BufferInput | ConvertTo-BufferOutput } InvalidInputObject '*expected a window from Find-FlushWindow*'
    }
}
