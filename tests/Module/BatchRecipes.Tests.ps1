# Runs the recipes of docs/batch-runs.md on a folder that has a good file and a bad one.
BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The batch recipes' {
    BeforeEach {
        $folder = New-Guid
        $null = New-TestFile "2`n`n2 1`n94`n`n1 1`n*`n" "$folder/cases/good[1].in"
        $bad = New-TestFile "2`n`n1 1`nx`n`n1 1`n4`n" "$folder/cases/bad.in"
        Push-Location "$TestDrive/$folder"
    }

    AfterEach { Pop-Location }

    It 'write an .out file for each valid .in file' {
        $outcome = Get-Outcome (Get-Recipe batch-runs.md 'Write an answer file for each input')

        $outcome.Ids | Should -BeExactly 'InvalidState AnswerAfterInvalidCase'
        (Get-ChildItem cases -Filter *.out).Name | Should -Be 'good[1].out'
        Get-Content -LiteralPath 'cases/good[1].out' | Should -Be '2', '', '0'
    }

    It 'put aside the old .out file of an input that has become invalid' {
        $null = New-TestFile 'old' "$folder/cases/bad.out"

        $null = Get-Outcome (Get-Recipe batch-runs.md 'Write an answer file for each input')

        'cases/bad.out' | Should -Not -Exist
        Get-Content cases/bad.out.old | Should -BeExactly old
    }

    It 'write results and errors to two files, and set the exit code' {
        $script = (Get-Recipe batch-runs.md 'Run a batch unattended') -replace 'Import-Module BufferManager', "Import-Module '$Module'"
        $recipe = New-TestFile $script batch.ps1
        $program, $arguments = $PowerShellCommand + '-NoProfile', '-File', $recipe, 'cases'

        & $program $arguments

        $LASTEXITCODE | Should -Be 1
        (Import-Csv results.csv).Start | Should -Be 1, 2, 0
        (Import-Csv errors.csv).ForEach{ $_.Path, $_.Line, $_.ErrorId } | Should -Be $bad, 4, InvalidState

        Remove-Item $bad
        & $program $arguments

        $LASTEXITCODE | Should -Be 0
        (Import-Csv results.csv).Start | Should -Be 2, 0
        Import-Csv errors.csv | Should -BeNullOrEmpty
        Get-Content warnings.txt | Should -BeNullOrEmpty

        $null = New-TestFile "1`n`n1 1`n4`n`n1 1`n5`n" "$folder/cases/more.in"
        $null = & $program $arguments

        Get-Content warnings.txt | Should -BeLike '*more.in*declares 1 case, but the input has 2*'
    }
}

Describe 'The main cmdlets' {
    It 'can run in several threads at once' {
        $script = "Import-Module '$Module'; (Read-BufferInput '$Examples/input.txt' | Find-FlushWindow).Start -join ' '"
        $shells = 1..8 | ForEach-Object { [powershell]::Create().AddScript($script) }

        $calls = $shells | ForEach-Object { $_.BeginInvoke() }

        0..7 | ForEach-Object { $shells[$_].EndInvoke($calls[$_]) } | Should -Be (@('0 36') * 8)
        $shells.Dispose()
    }
}
