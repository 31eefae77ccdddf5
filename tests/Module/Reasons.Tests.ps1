# The reasons and notes of real programs that fail. ReasonTests.cs and FaultTests.cs have more kinds of each.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $options = @{ TestPath = New-TestFile "1 1`n0`n" tiny.in; TimeoutSeconds = 600 }

    function Skip-Without([string] $Command) {
        if (-not (Test-Installed $Command)) { Set-ItResult -Skipped -Because "$Command is not installed" }
    }
}

Describe 'The reason' {
    It 'quotes the error of the script: <Code>' -ForEach @(
        @{ Code = 'throw "boom"'; Verdict = 'RuntimeError'; Reason = 'The program ended with exit code 1. Standard error: Line 1: boom' }
        @{ Code = '1/0'; Verdict = 'WrongAnswer'; Reason = 'The program printed nothing. Standard error: Line 1: *' }
    ) {
        Skip-Emulator

        $result = Test-BufferSolution (New-TestFile $Code "$(New-Guid).ps1") @options

        $result.Verdict | Should -Be $Verdict
        $result.Reason | Should -BeLike $Reason
    }

    It 'names the error after endless mutual recursion in Python' {
        Skip-Without python3
        $source = New-TestFile "def f(): g()`ndef g(): f()`nf()" mutual.py

        (Test-BufferSolution $source @options).Reason | Should -BeLike '*Standard error: File "mutual.py", line ?: RecursionError: *'
    }

    It 'is empty for a right program, even if the current folder has been deleted' {
        if ($OnWindows) { Set-ItResult -Skipped -Because 'Windows may keep a folder that is in use' }
        $folder = [IO.Directory]::CreateDirectory("$TestDrive/deleted").FullName
        Push-Location $folder
        [IO.Directory]::Delete($folder)

        try { $result = Test-BufferSolution (New-TestFile '1' one.ps1) @options }
        finally { Pop-Location }

        "$($result.Verdict)", $result.Reason | Should -Be Accepted, ''
    }
}

Describe 'On Windows' {
    BeforeEach { if (-not $OnWindows) { Set-ItResult -Skipped -Because 'only Windows has this' } }

    It 'a program is not held by an error dialog' {
        if ($env:WINEPREFIX) { Set-ItResult -Skipped -Because 'Wine does not pass the error mode on to a child process' }
        $program = New-TestFile -Name mode.ps1 -Text @'
$native = Add-Type -Name Native -MemberDefinition '[DllImport("kernel32")] public static extern int GetErrorMode();' -PassThru
[int] (($native::GetErrorMode() -band 3) -eq 3)
'@

        (Test-BufferSolution $program @options).Verdict | Should -Be Accepted
    }

    It 'a script that the execution policy refuses cannot be run' {
        $program = New-TestFile '1' refused.ps1

        $result = Use-Environment @{ PSExecutionPolicyPreference = 'Restricted' } { Test-BufferSolution $program @options }

        $result.Verdict | Should -Be CannotRun
        $result.Reason | Should -BeLike '*execution policy*'
    }
}

Describe 'The checked build' {
    BeforeAll {
        $code = "#include <stdio.h>`nint main(void) { volatile int top = 2147483647; top = top + 1; puts(`"1`"); }"
        $source = New-TestFile $code overflow.c
    }

    BeforeEach {
        if ($OnWindows) { Set-ItResult -Skipped -Because 'MinGW has no address checks' }
        Skip-Without gcc
    }

    It 'changes only the note, which a compiler without checks leaves out' {
        if (-not (Test-Path (gcc '-print-file-name=libasan.so'))) {
            Set-ItResult -Skipped -Because "GCC's address checks are not installed"
        }
        $real = (Get-Command gcc -CommandType Application)[0].Path
        $plain = New-TestFile "#!/bin/sh`ncase `"`$*`" in *-fsanitize*) exit 1;; esac`nexec '$real' `"`$@`"`n" plain/gcc
        Invoke-Program 'chmod', '+x', $plain

        $checked = Test-BufferSolution $source @options
        $outcome = Use-Environment @{ PATH = "$(Split-Path $plain):$env:PATH" } { Get-Outcome { Test-BufferSolution $source @options } }

        "$($checked.Verdict)", $checked.Passed, $checked.Note | Should -Be Accepted, 1, 'Line 2 of overflow.c overflows a signed integer.'
        "$($outcome.Output.Verdict)", $outcome.Output.Passed, $outcome.Output.Note | Should -Be Accepted, 1, ''
        $outcome.Warnings + $outcome.Errors | Should -BeNullOrEmpty
    }

    It 'is skipped with -Quiet' {
        $outcome = Get-Outcome { Test-BufferSolution $source -Quiet -Verbose @options }

        $outcome.Output | Should -BeTrue
        "$($outcome.Verbose)" | Should -Match ' -O2 '
        "$($outcome.Verbose)" | Should -Not -Match 'fsanitize'
    }
}
