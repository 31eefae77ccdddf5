# Several submissions at once. The programs report to the tests through files, so they run with -Unconfined.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $options = @{ TestPath = New-TestFile "1 1`n0`n" tiny.in; TimeoutSeconds = 600 }

    function Skip-WithoutShell {
        if ($OnWindows) { Set-ItResult -Skipped -Because 'the programs need sh' }
        if ([Environment]::ProcessorCount -lt 2) { Set-ItResult -Skipped -Because 'there is only one core' }
    }

    # A program that writes its id to a file, and never ends.
    function New-Sleeper([string] $IdFile) { New-ShellProgram "echo `$`$ > '$IdFile.new'; mv '$IdFile.new' '$IdFile'", 'exec sleep 3600' }
}

Describe 'Submissions in parallel' {
    It 'give their results and errors in the order of the input' {
        $right, $wrong = (New-ShellProgram 'echo 1'), (New-ShellProgram 'echo 0')

        $all = $wrong, 'missing.c', $right | Test-BufferSolution @options -ThrottleLimit 4 -Quiet -ErrorAction Continue 2>&1

        "$($all[0])", $all[1].Exception.ErrorId, "$($all[2])" | Should -Be False, PathNotFound, True
    }

    It 'run at once if they are <_>' -ForEach 'arguments', 'piped' {
        Skip-WithoutShell
        $signal = New-NamedPipe
        $programs = (New-ShellProgram "cat '$signal'"), (New-ShellProgram "echo 1 > '$signal'; echo 1")

        $results = if ($_ -eq 'piped') { $programs | Test-BufferSolution @options -Unconfined -ThrottleLimit 2 }
        elseif (Test-Path /proc/thread-self) { Test-BufferSolution $programs @options -Unconfined }
        else { Test-BufferSolution $programs @options -Unconfined -ThrottleLimit 2 }

        $results.ForEach{ "$($_.Path) $($_.Verdict)" } | Should -Be $programs.ForEach{ "$_ Accepted" }
    }

    It 'refuse a path that is piped twice, which is tested anew each time by default' {
        $program = New-ShellProgram 'echo 1'
        $text = Get-Content $program -Raw
        $branches = { foreach ($answer in 0, 1) { Set-Content $program $text.Replace('echo 1', "echo $answer") -NoNewline; $program } }

        & $branches | Test-BufferSolution @options -Quiet | Should -Be $false, $true
        { & $branches | Test-BufferSolution @options -ThrottleLimit 2 } | Should -Throw -ErrorId 'RepeatedPath,*'
    }

    It 'leave no process and no folder after Ctrl+C' {
        Skip-WithoutShell
        $ids = "$TestDrive/$(New-Guid)", "$TestDrive/$(New-Guid)"
        $programs = $ids.ForEach{ New-Sleeper $_ }

        Use-EmptyTemp {
            $run = Start-Runspace { $args | Test-BufferSolution -TimeoutSeconds 3600 -Unconfined -ThrottleLimit 2 } @($programs)
            Wait-Until { (Test-Path $ids) -notcontains $false }
            Assert-Stop $run
        }

        (Get-Content $ids).ForEach{ Test-Running $_ } | Should -Be $false, $false
    }

    It 'leave no process and no folder after Select-Object -First 1' {
        Skip-WithoutShell
        $id = "$TestDrive/$(New-Guid)"
        $programs = (New-ShellProgram "until test -e '$id'; do sleep 0.1; done; echo 1"), (New-Sleeper $id)

        Use-EmptyTemp { Test-BufferSolution $programs @options -Unconfined -ThrottleLimit 2 -Quiet | Select-Object -First 1 } |
            Should -BeTrue

        Test-Running (Get-Content $id) | Should -BeFalse
    }

    It 'show how many are done, and of how many if that is known: <Status>' -ForEach @(
        @{ Limit = 2; Status = '? of 2 submissions done.*' }
        @{ Limit = 1; Status = '0 submissions done.*' }
    ) {
        Skip-WithoutShell
        $slow = (New-ShellProgram 'sleep 2; echo 1'), (New-ShellProgram 'sleep 2; echo 1')
        $script = { param($Programs, $Options, $Limit) $Programs | Test-BufferSolution @Options -ThrottleLimit $Limit -Force }

        $run = Start-Runspace $script $slow, $options, $Limit

        (Wait-Progress $run).StatusDescription | Should -BeLike $Status
        Wait-Output $run | Should -HaveCount 2
    }

    It 'can still be run by ForEach-Object -Parallel' {
        Skip-Desktop 'ForEach-Object -Parallel'
        $programs = (New-ShellProgram 'echo 1'), (New-ShellProgram 'echo 0')
        $parallel = @{ Parallel = { Import-Module $using:Module; $_ | Test-BufferSolution @using:options -Force } }

        ($programs | ForEach-Object @parallel).Verdict | Sort-Object | Should -Be Accepted, WrongAnswer
    }
}
