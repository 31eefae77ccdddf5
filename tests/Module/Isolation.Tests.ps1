# What every run gets, on each system. IsolationTests.cs and ConfinementTests.cs have the tests that need compilers.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $options = @{ TestPath = New-TestFile "1 1`n0`n" tiny.in; TimeoutSeconds = 600 }
    $onLinux = Test-Path /proc/thread-self

    function New-Program([string] $Code) { New-TestFile $Code "$(New-Guid).ps1" }

    function Skip-OutsideLinux {
        if ($OnWindows -or -not $onLinux) { Set-ItResult -Skipped -Because 'only Linux has this' }
    }
}

Describe 'A run' {
    It 'has a file as its input' {
        $program = New-Program @'
$stream = [Console]::OpenStandardInput()
$field = $stream.GetType().GetField('_handle', 'Instance, NonPublic')
$handle = $field.GetValue($stream)
if ($handle -is [IntPtr]) { $handle = [Microsoft.Win32.SafeHandles.SafeFileHandle]::new($handle, $false) }
[int] ([IO.FileStream]::new($handle, 'Read').Length -eq "1`n`n1 1`n0`n".Length)
'@

        "$(Test-BufferSolution $program @options)" | Should -Be 'Accepted, 1 of 1 tests passed'
    }

    It "has the user's variables only with -Unconfined" {
        $program = New-Program 'if ($env:GRADER_TOKEN) { 0 } else { 1 }'

        $verdicts = Use-Environment @{ GRADER_TOKEN = 'secret' } {
            Test-BufferSolution $program @options -Quiet
            Test-BufferSolution $program @options -Quiet -Unconfined
        }

        $verdicts | Should -Be $true, $false
    }

    It 'has its own folder as its home' {
        $program = New-Program '[int] ((Split-Path $env:HOME -Parent | Split-Path -Leaf) -like "BufferManager-*")'

        Test-BufferSolution $program @options -Quiet | Should -BeTrue
    }

    It 'is not changed by FORCE_COLOR' {
        if (-not (Test-Installed node)) { Set-ItResult -Skipped -Because 'node is not installed' }

        Use-Environment @{ FORCE_COLOR = 1 } { Test-BufferSolution "$PSScriptRoot/Data/Cases/input/log-number.js" @options -Quiet } |
            Should -BeTrue
    }

    It "does not overwrite the user's files" {
        $file = New-TestFile 'marks' teacher/output.txt
        $program = New-TestFile 'Set-Content output.txt, "$PSScriptRoot/output.txt" x; 1' teacher/mine.ps1
        Push-Location "$TestDrive/teacher"

        try { Test-BufferSolution $program @options -Quiet | Should -BeTrue }
        finally { Pop-Location }

        Get-Content $file | Should -BeExactly marks
    }

    It 'has its processor time counted' {
        $program = New-Program 'while ([Diagnostics.Process]::GetCurrentProcess().TotalProcessorTime.TotalSeconds -lt 2) { }; 1'

        $result = Test-BufferSolution $program @options

        $result.Verdict | Should -Be Accepted
        $result.MaxSeconds | Should -BeGreaterThan 0.1
    }

    It 'that sleeps ends with its child if PowerShell is killed' {
        Skip-OutsideLinux
        Skip-Emulator
        $ids = "$TestDrive/$(New-Guid)"

        # Unconfined, the program can kill the PowerShell that this test starts for it.
        $program = New-ShellProgram 'sleep 3600 &', "printf '%s\n' `$`$ `$! > '$ids'", 'kill -9 $PPID', 'wait'
        $script = { Import-Module $args[0]; Test-BufferSolution $args[1] -TimeoutSeconds 600 -Unconfined }
        { Invoke-NewProcess $script $Module, $program @{ TMPDIR = $TestDrive } } | Should -Throw '*code 137*'

        Wait-Until { -not (Get-Content $ids).Where{ Test-Running $_ } }
    }
}

Describe 'PowerShell' {
    It 'has no restricted thread after runs that fail, also in parallel' {
        Skip-OutsideLinux
        Skip-Emulator
        $program = New-ShellProgram 'exit 3'
        $before = (Get-Content /proc/self/status) -match '^(NoNewPrivs|CapEff|Seccomp)'

        $runs = 1, 2 | ForEach-Object { Start-Runspace { Test-BufferSolution $args[0] -TimeoutSeconds 600 } $program }

        $runs.ForEach{ (Wait-Output $_).Verdict } | Should -Be RuntimeError, RuntimeError
        (Get-Content /proc/self/task/*/status -ErrorAction Ignore) -match '^(NoNewPrivs|CapEff|Seccomp)' |
            Select-Object -Unique | Should -Be $before
    }
}

Describe 'Without Landlock' {
    It 'a run still has a file, a clean environment and a new folder' {
        Skip-OutsideLinux
        Skip-Emulator

        # That the program can read this file shows that Landlock is really off.
        $answer = New-TestFile '1' answer.txt
        $program = New-ShellProgram "test -f /dev/stdin -a -z `"`$GRADER_TOKEN`" -a ! -e old && cat '$answer'", 'echo > old'
        $script = {
            Import-Module $args[0]
            "$(Test-BufferSolution $args[1] -TestPath $args[2], $args[2] -TimeoutSeconds 600)"
        }

        Use-Environment @{ GRADER_TOKEN = 'secret' } { Invoke-Without landlock $script $Module, $program, $options.TestPath } |
            Should -Be 'Accepted, 2 of 2 tests passed'
    }
}

Describe 'A folder in LD_LIBRARY_PATH' {
    It 'opens its libraries and nothing else, if the variable names <_>' -ForEach 'bob', 'bob/bin', 'bob/missing' {
        Skip-Unconfined
        $secret = New-TestFile 0 class/bob/main.py
        $library = New-TestFile 1 class/bob/bin/libone.so.1
        $program = New-ShellProgram "cat '$secret' || cat '$library'"

        $result = Use-Environment @{ LD_LIBRARY_PATH = "$TestDrive/class/${_}:$TestDrive/class/bob/bin" } {
            Test-BufferSolution $program @options
        }

        $result.Verdict | Should -Be Accepted
    }
}

Describe 'The machine' {
    It 'is not blamed for a script that only speaks of the execution policy' {
        Skip-Emulator

        (Test-BufferSolution (New-Program 'throw "about_Execution_Policies"') @options).Verdict | Should -Be RuntimeError
    }

    It 'is blamed for each submission if the temporary folder cannot be written' {
        $programs = (New-Program 1), (New-Program 1)
        $file = New-TestFile ''

        $results = Use-Environment @{ TMPDIR = $file; TMP = $file } { Test-BufferSolution $programs @options }

        $results.Verdict | Should -Be CannotRun, CannotRun
        $results.Reason | Should -BeLike 'The temporary folder is full or cannot be written*'
    }
}
