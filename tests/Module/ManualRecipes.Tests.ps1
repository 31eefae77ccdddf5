# Runs the steps of the teacher's and the setter's page from start to end.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # A busy machine must not turn a verdict into a timeout.
    $PSDefaultParameterValues = $PSDefaultParameterValues + @{ 'Test-BufferSolution:TimeoutSeconds' = 600 }
}

Describe 'The recipes of the manual' {
    BeforeEach {
        $folder = New-Guid
        Copy-Item $Examples "$TestDrive/$folder" -Recurse
        Push-Location "$TestDrive/$folder"
    }

    AfterEach { Pop-Location }

    It 'give a setter an .ans file for every input, and nothing else' {
        $outcome = Get-Outcome (Get-Recipe test-data.md 'Write and check the tests')

        $outcome.Output + $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
        $files = Get-ChildItem problem/data/secret | Group-Object Extension | Sort-Object Name
        $files.ForEach{ "$($_.Name) $($_.Count)" } | Should -Be '.ans 31', '.in 31'
        @(Get-Content problem/data/secret/many-large-cases.ans) -ne '' | Should -HaveCount 30
    }

    It 'give a teacher one row for each student' {
        $PSDefaultParameterValues = $PSDefaultParameterValues + @{ 'Test-BufferSolution:TestPath' = 'input.txt' }
        $null = New-TestFile '' "$folder/report.pdf"
        Compress-Archive solutions/right.ps1, report.pdf submissions.zip

        & (Get-Recipe grading.md 'Grading a class')

        (Import-Csv grades.csv).Verdict | Should -Be CannotRun, Accepted
    }

    It 'save a report for each student who failed or has a note' {
        $results = ('ann', 'Accepted', ''), ('bo [2]', 'Accepted', 'Line 8 reads outside an array.'), ('cy', 'WrongAnswer', '') |
            ForEach-Object {
                [pscustomobject] @{ PSTypeName = 'BufferManager.SolutionResult'; Path = "class/$($_[0])"; Verdict = $_[1]; Note = $_[2] }
            }

        & (Get-Recipe grading.md 'Save reports for the students')

        (Get-ChildItem reports).Name | Should -Be 'bo [2].txt', 'cy.txt'
        Get-Content -LiteralPath 'reports/bo [2].txt' -Raw | Should -Match 'Line 8 reads'
    }
}
