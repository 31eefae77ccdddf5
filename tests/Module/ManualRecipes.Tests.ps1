# Runs the steps of the teacher's and the setter's page from start to end.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # A busy machine must not turn a verdict into a timeout.
    $PSDefaultParameterValues = $PSDefaultParameterValues + @{ 'Test-BufferSolution:TimeoutSeconds' = 600 }
    $anna = -join [char[]] (0x410, 0x43D, 0x43D, 0x430)

    # Each student's score is their place in the list. The fourth cannot be run.
    function New-Result([string[]] $Name) {
        foreach ($place in 1..$Name.Count) {
            [pscustomobject] @{ Name = $Name[$place - 1]; Passed = $place; Verdict = @('WrongAnswer', 'CannotRun')[$place -eq 4] }
        }
    }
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
        $null = New-TestFile '' "$folder/$anna.pdf"
        Compress-Archive solutions/right.ps1, "$anna.pdf" submissions.zip

        & (Get-Recipe grading.md 'Grading a class')

        (Import-Csv grades.csv).ForEach{ "$($_.Name) $($_.Verdict)" } | Should -Be 'right Accepted', "$anna CannotRun"
        Get-Content grades.csv @AsBytes -TotalCount 3 | Should -Be 0xEF, 0xBB, 0xBF
    }

    It "fill in Moodle's worksheet, and list the other students" {
        $null = New-TestFile -Name "$folder/worksheet.csv" -Encoding ([Text.Encoding]::UTF8) -Text (@(
                'Identifier,"Full name",Grade,"Last modified (grade)"'
                '"Participant 1","Ann Lee",,-', '"Participant 11","Ann Lee",,-', "`"Participant 2`",`"$anna O'Neil`",,-"
                '"Participant 3","Cy Diaz",,-', '"Participant 4",". Roy",,-', '"Participant 5","Di Fox",,-'
            ) -join "`n")
        $results = New-Result 'Ann Lee_11', 'Ann Lee_1', "$anna ONeil_2", 'Cy Diaz_3', '_ Roy_4', 'Team_5', 'Di Fox', 'Di Fox_5 (2)'

        & (Get-Recipe grading.md Moodle) | Should -Be ('Cy Diaz_3', 'Team_5', 'Di Fox', 'Di Fox_5 (2)').ForEach{ "No score: $_" }

        $sheet = Import-Csv upload.csv -Encoding UTF8
        $sheet.Grade -join ',' | Should -BeExactly '2,1,3,,5,'
        $sheet[2].'Full name' | Should -BeExactly "$anna O'Neil"
    }

    It "fill in Canvas's gradebook, and list the other students" {
        $null = New-TestFile -Name "$folder/gradebook.csv" -Text (@(
                'Student,ID,Section,Buffer Manager (123),Other (7)', '    Points Possible,,,30,10'
                '"Lee, Ann",1,A,,9', '"Lee, Ann",11,A,,9', "`"$anna, Bo`",2,A,,9", '"Diaz, Cy",3,A,,9', '"Fox, Di",5,A,,9'
            ) -join "`n")
        $results = New-Result leeann_11, leeann_LATE_1, "$($anna.ToLower())bo_2", diazcy_3, team_5, anon_5, pointspossible

        & (Get-Recipe grading.md Canvas) | Should -Be ('diazcy_3', 'team_5', 'anon_5', 'pointspossible').ForEach{ "No score: $_" }

        $sheet = Import-Csv upload.csv -Encoding UTF8
        $sheet.'Buffer Manager (123)' -join ',' | Should -BeExactly '30,2,1,3,,'
        $sheet.'Other (7)' -join ',' | Should -BeExactly '10,9,9,9,9,9'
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
