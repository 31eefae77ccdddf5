BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-BufferTestSet' {
    BeforeEach { $folder = Join-Path $TestDrive "$(New-Guid)" }

    It 'writes <Inputs> strict inputs with their answers: <Options.Keys>' -ForEach @(
        @{ Options = @{ Seed = 7 }; Inputs = 30; Extension = '.out'; First = '01-one-or-two-buffers.in' }
        @{ Options = @{ SingleCase = $true; OutputExtension = 'ans' }; Inputs = 115; Extension = '.ans'; First = '01-one-or-two-buffers-01.in' }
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

        (Get-Outcome { New-BufferTestSet $folder -SingleCase -Force }).Warnings.Message | Should -BeLike '*other input form*01-one-or-two-buffers.in*'
    }

    It 'makes no folder under -WhatIf' {
        New-BufferTestSet $folder -WhatIf | Should -BeNullOrEmpty
        $folder | Should -Not -Exist
    }

    It 'takes brackets in the name of the folder literally' {
        (New-BufferTestSet "$folder[1]")[0].DirectoryName | Should -Be "$folder[1]"
    }

    It 'refuses the extension <_>' -ForEach '.in', 'IN', '/../x', '' {
        { New-BufferTestSet $folder -OutputExtension $_ } | Should -Throw -ErrorId 'ParameterArgumentValidationError,*'
    }

    It 'refuses a path that is not a folder' {
        Assert-Refusal { New-BufferTestSet (New-TestFile '') } FileUnwritable
        Assert-Refusal { New-BufferTestSet Env:Tests } NotFileSystemPath 'Cannot write to*'
    }
}
