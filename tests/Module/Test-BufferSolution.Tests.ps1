# The programs here are scripts, so that the tests need no compiler. Each run starts a PowerShell, so most tests have one
# input that cannot be shrunk. The time limit is far above what any run needs, unless the program never ends.
# A program that reports to the test through a file runs with -Unconfined.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $tiny = New-TestFile "1 1`n0`n" tiny.in
    $options = @{ TestPath = $tiny; TimeoutSeconds = 600 }
    $hostProgram, $hostArguments = $PowerShellCommand + '-NoProfile'

    function New-Program([string] $Code) { New-TestFile $Code "$(New-Guid).ps1" }

    # Code that starts a child process, which inherits the output pipe, never ends, and has its id written to a file.
    function Get-ChildCode([string] $IdFile) {
        $words = (@($hostArguments) + '-Command', 'Start-Sleep 3600').ForEach{ "`"$_`"" }
        "`$start = [Diagnostics.ProcessStartInfo]::new('$hostProgram', '$words'); `$start.UseShellExecute = `$false
        Set-Content '$IdFile.new' `$PID, ([Diagnostics.Process]::Start(`$start).Id); Move-Item '$IdFile.new' '$IdFile'"
    }
}

Describe 'The verdict' {
    It 'is <Verdict>' -ForEach @(
        @{ Verdict = 'Accepted'; Passed = 1; Reason = ''; Make = { New-Program '1' } }
        @{ Verdict = 'PresentationError'; Passed = 1; Reason = 'The numbers are right*'; Make = { New-Program '""; 1' } }
        @{ Verdict = 'WrongAnswer'; Passed = 0; Reason = 'The program printed 0, although*'; Make = { New-ShellProgram 'echo 0' } }
        @{
            Verdict = 'RuntimeError'; Passed = 0; Reason = '*exit code 3. Standard error: oops'
            Make = { New-ShellProgram 'echo oops 1>&2', 'exit 3' }
        }
        @{
            Verdict = 'OutputLimitExceeded'; Passed = 0; Reason = '*more than 256 KB*'
            Make = { New-ShellProgram (@("echo $('7' * 999)") * 300) }
        }
    ) {
        $program = & $Make

        $result = Test-BufferSolution $program @options

        $result.Path, "$($result.Verdict)", $result.Passed, $result.Total | Should -Be $program, $Verdict, $Passed, 1
        $result.Reason | Should -BeLike $Reason
        $result.Output.Length | Should -BeLessThan 1100
    }

    It 'is TimeLimitExceeded for a program that never ends' {
        $result = Test-BufferSolution (New-Program 'Start-Sleep 3600') -TestPath $tiny -TimeoutSeconds 0.2

        "$($result.Verdict)", $result.FailedTest, $result.Input | Should -Be TimeLimitExceeded, tiny.in, "1`n`n1 1`n0`n"
    }

    It 'is CannotRun for a file that is no program, and the other programs are still tested' {
        $outcome = Get-Outcome { Test-BufferSolution (New-TestFile '%PDF' a.pdf), missing.exe, (New-Program '1') @options }

        $outcome.Output.ForEach{ "$($_.Verdict) $($_.Passed)" } | Should -Be 'CannotRun 0', 'Accepted 1'
        $outcome.Output[0].Reason | Should -BeLike 'The file is a document*'
        $outcome.Ids | Should -BeExactly PathNotFound
    }

    It 'is CannotRun for a file without execute permission' {
        if ($OnWindows) { Set-ItResult -Skipped -Because 'Windows has no execute permission of this kind' }

        $result = Test-BufferSolution (New-TestFile "#!/bin/sh`necho 1`n" plain)

        "$($result.Verdict)", $result.Passed, $result.Total, $result.Input | Should -Be CannotRun, 0, 30, ''
        $result.Reason | Should -BeLike '*chmod +x*'
    }

    It 'is only true or false with -Quiet' {
        (New-Program '1'), (New-Program '""; 1') | Test-BufferSolution -Quiet @options | Should -Be $true, $false
    }
}

Describe 'A program' {
    It "gets the judge's exact bytes" {
        $messy = New-TestFile "# title`r`n  81 1 `r`n$('0' * 81)" messy/a.in ([Text.Encoding]::Unicode)
        $code = '$file = [IO.File]::Create("SEEN"); [Console]::OpenStandardInput().CopyTo($file); $file.Dispose(); 1'
        $program = New-Program $code.Replace('SEEN', "$TestDrive/messy/seen.bin")
        Push-Location (Split-Path $messy)

        try { $outcome = Get-Outcome { Test-BufferSolution $program -TestPath . -SingleCase -TimeoutSeconds 600 -Unconfined -Verbose } }
        finally { Pop-Location }

        [IO.File]::ReadAllBytes("$TestDrive/messy/seen.bin") | Should -Be ([byte[]] [char[]] "81 1`n$('0' * 80)`n0`n")
        $outcome.Verbose[-1].Message | Should -BeLike '*.ps1: a.in: Accepted, * s'
    }

    It 'need not read its input' {
        $large = New-TestFile "1000000 1`n$('0' * 1000000)"

        (Test-BufferSolution (New-Program '1') -TestPath $large -TimeoutSeconds 600 -WarningAction Ignore).Verdict | Should -Be Accepted
    }

    It 'may fill standard error' {
        (Test-BufferSolution (New-Program '[Console]::Error.Write("x" * 1000000); 1') @options).Verdict | Should -Be Accepted
    }

    It 'has ended when it exits, and its child ends with it' {
        $ids = "$TestDrive/$(New-Guid)"

        (Test-BufferSolution (New-Program "$(Get-ChildCode $ids); 1") @options -Unconfined).Verdict | Should -Be Accepted

        Wait-Until { -not (Test-Running (Get-Content $ids)[1]) }
    }

    It 'is killed with its child on Ctrl+C' {
        $ids = "$TestDrive/$(New-Guid)"
        $program = New-Program "$(Get-ChildCode $ids); Start-Sleep 3600"
        $run = Start-Runspace { Test-BufferSolution $args[0] -TimeoutSeconds 3600 -MemoryLimit 1GB -Unconfined } $program
        Wait-Until { Test-Path $ids }
        (Get-Content $ids).ForEach{ Test-Running $_ } | Should -Be $true, $true

        Assert-Stop $run

        Wait-Until { -not (Get-Content $ids).Where{ Test-Running $_ } }
    }

    It 'gets its name and arguments exactly as given' {
        $name = if ($OnWindows) { 'a b ''c'' [1] $(exit 1);&.txt' } else { 'a b ''c'' "d" [1] $(exit 1);&*.txt' }
        $file = New-TestFile '' "names/$name"
        $words = 'two words', 'say "hi"', 'C:\folder\', 'a\\"b', '$(exit 1)'
        $recorder = New-Program "[IO.File]::WriteAllLines('$TestDrive/arguments.txt', [Environment]::GetCommandLineArgs()); 1"
        $interpreter = $PowerShellCommand + '-NoProfile', '-File', $recorder + $words

        $result = Get-Item -LiteralPath $file | Test-BufferSolution -Interpreter $interpreter @options -Unconfined

        $result.Path, "$($result.Verdict)" | Should -Be $file, Accepted
        (Get-Content "$TestDrive/arguments.txt")[-6..-1] | Should -BeExactly ($words + $file)
    }

    It 'is found on Windows without its .exe' {
        if (-not $OnWindows) { Set-ItResult -Skipped -Because 'only Windows adds .exe' }
        $program = New-TestFile 'not a program' mine.exe

        (Test-BufferSolution "$TestDrive/mine" @options).Path | Should -Be $program
    }

    It 'is the file that was named, even if one with .exe lies beside it' {
        $named = New-TestFile '%PDF' twin.pdf
        $null = New-TestFile 'not a program' twin.pdf.exe

        (Test-BufferSolution $named @options).Path | Should -Be $named
    }
}

Describe '-Seed' {
    It 'chooses the same random tests as New-BufferTestSet does' {
        if ($OnWindows) { Set-ItResult -Skipped -Because 'cmd has no command that copies its input exactly' }
        $recorder = New-ShellProgram "cat >> '$TestDrive/seen'"
        $expected = (New-BufferTestSet "$TestDrive/seed" -Seed 7 | Where-Object Name -Like *random-medium.in | Get-Content -Raw)
        $default = (New-BufferTestSet "$TestDrive/default" | Where-Object Name -Like *random-medium.in | Get-Content -Raw)

        $null = Test-BufferSolution $recorder -Seed 7 -TimeoutSeconds 600 -Unconfined

        $seen = Get-Content "$TestDrive/seen" -Raw
        $seen.Contains($expected), $seen.Contains($default) | Should -Be $true, $false
    }
}

Describe 'Before any program runs' {
    It 'one error reports <Id>' -ForEach @(
        @{
            Id = 'InterpreterNotFound'
            Arguments = { @{ Interpreter = 'no-such-interpreter' } }
            Message = "*'no-such-interpreter' was not found*"
        }
        @{
            Id = 'InvalidState'
            Arguments = { @{ TestPath = $tiny, (New-TestFile "2 1`n1x" bad.in) } }
            Message = '*bad.in, line 2, column 2*'
        }
        @{ Id = 'PathNotFound'; Arguments = { @{ TestPath = Split-Path (New-TestFile '' empty/a.txt) } }; Message = '*has no `*.in files*' }
    ) {
        $program = New-Program "Set-Content '$TestDrive/ran' 1"
        $arguments = & $Arguments

        { $program, $program | Test-BufferSolution @arguments -Unconfined } | Should -Throw -ErrorId "$Id,*" -ExpectedMessage $Message
        "$TestDrive/ran" | Should -Not -Exist
    }
}

Describe 'A result' {
    BeforeAll {
        $program = New-ShellProgram "echo $([char] 27)c"
        $result = Test-BufferSolution $program @options
    }

    It 'is shown as a report, with no control character of the program' {
        ($result | Out-String -Width 200).Trim() -split '\r?\n' | Select-Object -First 9 | Should -BeExactly @(
            "$(Split-Path $program -Leaf): WrongAnswer, 0 of 1 tests passed", '', 'Smallest failing input found, from test tiny.in:'
            '    1', '', '    1 1', '    0', 'Expected: 1', 'Output:   \u001Bc'
        )
        $result | Format-List | Out-String | Should -Not -Match '\x1Bc'
    }

    It 'says so if the program printed nothing' {
        $silent = Test-BufferSolution (New-ShellProgram 'exit 0') @options

        ($silent | Out-String -Width 200) -split '\r?\n' | Should -Contain 'Output:   (nothing)'
    }

    It 'is shown as a row among several' {
        $rows = (New-TestFile '' view/a.pdf), (New-TestFile '' view/b.pdf) | Test-BufferSolution | Out-String -Width 120

        $rows | Should -Match '0/30 a\.pdf +CannotRun +0.000 +The file.*\n +0/30 b\.pdf +CannotRun'
    }

    It 'survives Export-Csv' {
        $saved = $result | ConvertTo-Csv -NoTypeInformation | Out-String | ConvertFrom-Csv

        # How a fraction is written depends on the culture.
        foreach ($property in $result.psobject.Properties.Where{ $_.Value -isnot [double] }) {
            "$($saved.($property.Name))" | Should -BeExactly "$($property.Value)"
        }
    }
}

Describe 'The main job' {
    It 'does not load the code that tests solutions' {
        Invoke-NewProcess -ArgumentList $Module, $Sample {
            Import-Module $args[0]
            $null = Read-BufferInput $args[1] | Find-FlushWindow | Out-String
            [AppDomain]::CurrentDomain.GetAssemblies().ForEach{ $_.GetName().Name } -like 'BufferManager*' | Sort-Object
        } | Should -Be BufferManager.Commands, BufferManager.Core
    }
}
