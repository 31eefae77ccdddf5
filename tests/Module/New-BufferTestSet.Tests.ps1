BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-BufferTestSet' {
    BeforeEach { $folder = Join-Path $TestDrive "$(New-Guid)" }

    It 'writes <Inputs> strict inputs with their answers: <Options.Keys>' -ForEach @(
        @{ Options = @{ Seed = 7 }; Inputs = 30; Extension = '.out'; First = '01-one-or-two-buffers.in' }
        @{
            Options = @{ SingleCase = $true; OutputExtension = 'ans' }
            Inputs = 115
            Extension = '.ans'
            First = '01-one-or-two-buffers-01.in'
        }
    ) {
        $files = New-BufferTestSet "$folder/new" @Options

        $files[0].Name, $files.Count | Should -Be $First, (2 * $Inputs)
        $files | Where-Object Extension -EQ .in | Read-BufferInput -Strict | Should -HaveCount 115
        $outcome = Get-Outcome { & "$Examples/Compare-BufferAnswer.ps1" "$folder/new" -OutputExtension $Extension }
        $outcome.Output + $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'writes nothing if a file exists, unless forced' {
        $mine = New-TestFile 'mine' "$(Split-Path $folder -Leaf)/30-large-then-short.out"

        Assert-Refusal { New-BufferTestSet $folder } FileExists '*30-large-then-short.out*-Force*'
        (Get-ChildItem $folder | Get-Content) | Should -BeExactly mine
        New-BufferTestSet $folder -Force | Should -HaveCount 60
        Get-Content $mine | Should -Be 90001, '', 2, '', 2
    }

    It 'warns if the folder also has the tests in the other form' {
        $null = New-BufferTestSet $folder

        (Get-Outcome { New-BufferTestSet $folder -SingleCase -Force }).Warnings.Message |
            Should -BeLike '*other input form*01-one-or-two-buffers.in*'
    }

    It 'makes no folder under -WhatIf' {
        New-BufferTestSet $folder -WhatIf | Should -BeNullOrEmpty
        $folder | Should -Not -Exist
    }

    It 'takes brackets in the name of the folder literally' {
        (New-BufferTestSet "$folder[1]")[0].DirectoryName | Should -Be "$folder[1]"
    }

    It 'names the older answer files that the new inputs make wrong' {
        $null = New-BufferTestSet $folder
        $null = New-TestFile 'Two cases with ties' "$(Split-Path $folder -Leaf)/01-one-or-two-buffers.desc"

        $warnings = (Get-Outcome { New-BufferTestSet $folder -Seed 2 -OutputExtension .ans -Force }).Warnings

        $random = Get-ChildItem $folder -Filter *random*.out
        $random | Should -HaveCount 7
        [regex]::Matches("$warnings", "(?<=')[\w.-]+(?=')").Value | Should -Be ($random.Name | Sort-Object)
    }

    It 'does not warn about older answer files that are still right' {
        $null = New-BufferTestSet $folder

        (Get-Outcome { New-BufferTestSet $folder -OutputExtension .ans -Force }).Warnings | Should -BeNullOrEmpty
    }

    It 'refuses the extension <_>, and says what is allowed' -ForEach '.in', 'IN', '/../x', '', "out`n" {
        $expected = @{ ErrorId = 'ParameterArgumentValidationError,*'; ExpectedMessage = '* as *.out or .ans*' }

        { New-BufferTestSet $folder -OutputExtension $_ } | Should -Throw @expected
    }

    It 'refuses a path that is not a folder' {
        $file = New-TestFile ''

        Assert-Refusal { New-BufferTestSet $file } FileUnwritable "*the path must be a folder, but '$file' is a file."
        Assert-Refusal { New-BufferTestSet "$file/below" } FileUnwritable "*the path must be a folder, but '$file' is a file."
        Assert-Refusal { New-BufferTestSet Env:Tests } NotFileSystemPath 'Cannot write to*'
    }
}
