# Which files -TestPath takes, and what it says about them. Most tests use a document as the program, since that starts no process.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $document = New-TestFile '%PDF' a.pdf
    $tiny = "1 1`n0`n"

    function Get-Grading([string[]] $TestPath) { Get-Outcome { Test-BufferSolution $document -TestPath $TestPath } }
}

Describe '-TestPath' {
    BeforeEach {
        $name = "$(New-Guid)"
        $folder = Join-Path $TestDrive $name
    }

    It 'runs the tests in subfolders, and names them with their subfolder' {
        $null = New-TestFile $tiny "$name/z.in"
        $null = New-TestFile "1 1`n*`n" "$name/group/deeper/locked.in"
        $null = New-TestFile $tiny "$name/.git/hidden.in"

        $result = Test-BufferSolution (New-ShellProgram 'echo 1') -TestPath $folder -SingleCase -TimeoutSeconds 600

        "$($result.Verdict)", $result.Passed, $result.Total, $result.FailedTest | Should -Be WrongAnswer, 1, 2, group/deeper/locked.in
    }

    It 'skips an invalid file in a subfolder with a warning' {
        $null = New-TestFile $tiny "$name/a.in"
        $null = New-TestFile "2 1`n1x" "$name/invalid/b.in"

        $outcome = Get-Grading $folder

        $outcome.Output.Total, $outcome.Errors.Count | Should -Be 1, 0
        "$($outcome.Warnings)" | Should -BeLike "The test 'invalid/b.in' is skipped. *b.in, line 2, column 2*"
    }

    It 'is an error if every file is skipped' {
        $null = New-TestFile "2 1`n1x" "$name/invalid/b.in"

        { Test-BufferSolution $document -TestPath $folder -WarningAction Ignore } | Should -Throw -ErrorId 'PathNotFound,*'
    }

    It 'does not follow a link to a folder, and says so' {
        if ($OnWindows) { Set-ItResult -Skipped -Because 'Windows needs a privilege to make a link' }
        $null = New-TestFile $tiny "$name/a.in"
        Invoke-Program 'ln', '-s', $folder, "$folder/circle"

        try { $outcome = Get-Grading $folder }
        finally { Invoke-Program 'rm', "$folder/circle" }

        $outcome.Output.Total | Should -Be 1
        "$($outcome.Warnings)" | Should -BeLike '*circle'' is skipped, because it is a link*'
    }

    It 'takes a folder with brackets in its name as it is written: <_>' -ForEach 'b[1]', 'b[1]/*.in' {
        'b[1]/a.in', 'b[1]/b.in', 'b1/a.in' | ForEach-Object { $null = New-TestFile $tiny "$name/$_" }

        (Get-Grading "$folder/$_").Output.Total | Should -Be 2
    }

    It 'does the same for the folder of a submission' {
        'b[1]/meant.pdf', 'b1/other.pdf' | ForEach-Object { $null = New-TestFile '' "$name/$_" }

        (Test-BufferSolution "$folder/b[1]").Name | Should -BeExactly 'b[1]'
        (Test-BufferSolution "$folder/b[1]/*.pdf").Name | Should -BeExactly meant.pdf
    }

    It 'does not advise -LiteralPath, which is for the program' {
        { Test-BufferSolution $document -TestPath "$TestDrive/missing[1]" } | Should -Throw -ExpectedMessage '*: no file matches.'
    }

    It 'warns if <File> has <Text>' -ForEach @(
        @{ File = 'a.ans'; Text = '1 7'; Warning = "it has '7' for case 2, but the answer is 0" }
        @{ File = 'a.out'; Text = '1'; Warning = 'it has no answer for case 2' }
        @{ File = 'a.out'; Text = ''; Warning = 'it has no answer for case 1' }
        @{ File = 'a.out'; Text = '1 0 0'; Warning = 'it has more text after the answer to case 2' }
    ) {
        $null = New-TestFile "2`n`n$tiny`n1 1`n*`n" "$name/a.in"
        $answerFile = New-TestFile $Text "$name/$File"

        $warnings = (Get-Grading $folder).Warnings

        $warnings | Should -HaveCount 1
        "$warnings" | Should -BeLike "The answer file '$answerFile' is wrong: $Warning*"
    }

    It 'accepts a right answer file in any layout and encoding, and the limits of the contest' {
        $null = New-BufferTestSet $folder
        $null = New-TestFile "1`r`n0 1`t2`r`n2" "$name/01-one-or-two-buffers.ans" ([Text.Encoding]::Unicode)

        $outcome = Get-Grading $folder

        $outcome.Output.Total, $outcome.Warnings.Count | Should -Be 30, 0
    }

    It 'warns once about a file with N = <N> and K = <K>' -ForEach @{ N = 100001; K = 1 }, @{ N = 5; K = 10001 } {
        $case = "`n$N $K`n$('0' * $N)`n"
        $file = New-TestFile "3`n`n$tiny$case$case" "$name/a.in"

        $warnings = (Get-Grading $file).Warnings

        $warnings | Should -HaveCount 1
        "$warnings" | Should -BeLike "Case 2 of '$file' is outside the contest's limits*"
    }
}
