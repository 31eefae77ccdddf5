# Source files and whole classes. The sources are C#, which the SDK can always build, or else Python.
# LanguageTests.cs covers each language. The time limit is far above what any run needs.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $options = @{ TestPath = New-TestFile "1 1`n0`n" tiny.in; TimeoutSeconds = 600 }
    $cyrillic = -join [char[]] (0x418, 0x432, 0x430, 0x43D)

    $language = if (Test-Installed dotnet) {
        @{
            Name      = 'C#'
            Extension = 'cs'
            Right     = 'File.WriteAllText("output.txt", ""); Console.Write(1);'
            Wrong     = 'Console.Write(0);'
            Main      = 'Console.Write(Helper.One);'
            Helper    = 'static class Helper { public const int One = 1; }'
            Endless   = 'var ids = @"IDS"; File.WriteAllText(ids + ".new", $"{Environment.ProcessId}"); ' +
            'File.Move(ids + ".new", ids); Thread.Sleep(-1);'
        }
    }
    elseif (Test-Installed python) {
        @{
            Name      = 'Python'
            Extension = 'py'
            Right     = 'open("output.txt", "w"); print(1)'
            Wrong     = 'print(0)'
            Main      = 'import helper; print(helper.ONE)'
            Helper    = 'ONE = 1'
            Endless   = 'import os, pathlib, time; ids = r"IDS"; pathlib.Path(ids + ".new").write_text(str(os.getpid())); ' +
            'os.rename(ids + ".new", ids); time.sleep(3600)'
        }
    }

    function New-Source([string] $Kind, [string] $Name) {
        if (-not $language) { Set-ItResult -Skipped -Because 'neither dotnet nor python is installed' }
        $code = if ($Kind -eq 'Broken') { "`n`n= = ;" } else { $language[$Kind] }
        New-TestFile $code "$Name.$($language.Extension)"
    }

    function Get-Listing([string] $Folder) { (Get-ChildItem -LiteralPath $Folder -Recurse -Force).FullName | Sort-Object }
}

Describe 'A source file' {
    It 'is built and run in a temporary folder, and -Verbose shows the commands' {
        $source = New-Source Right alone/mine
        Push-Location "$TestDrive/alone"

        try { $outcome = Use-EmptyTemp { Get-Outcome { Test-BufferSolution $source @options -Verbose } } }
        finally { Pop-Location }

        $result = $outcome.Output[0]
        "$($result.Verdict)", $result.Language, $result.Name | Should -Be Accepted, $language.Name, "mine.$($language.Extension)"
        Get-Listing "$TestDrive/alone" | Should -Be $source
        $outcome.Verbose.Message -match 'csc\.dll.* -optimize|py_compile' | Should -HaveCount 1
    }

    It 'is built again each time, so a broken resubmission gets no marks' {
        Test-BufferSolution (New-Source Right again) @options -Quiet | Should -BeTrue

        $result = Test-BufferSolution (New-Source Broken again) @options

        "$($result.Verdict)", $result.Passed | Should -Be CompilationError, 0
        $result | Out-String | Should -Match '(?s)CompilationError, 0 of 1 tests passed.*again\..*Reason:   Line 3 of again\.'
    }

    It 'leaves no folder and no process after Ctrl+C' {
        $ids = Join-Path $TestDrive (New-Guid)
        $source = New-Source Endless endless
        Set-Content $source (Get-Content $source).Replace('IDS', $ids)

        Use-EmptyTemp {
            $run = Start-Runspace { Test-BufferSolution $args[0] -TimeoutSeconds 3600 -Unconfined } $source
            Wait-Until { Test-Path $ids }
            Assert-Stop $run
        }

        Get-Process -Id (Get-Content $ids) -ErrorAction Ignore | Should -BeNullOrEmpty
    }

    It 'leaves no folder after Select-Object -First 1' {
        $sources = (New-Source Wrong first), (New-Source Right second)

        $result = Use-EmptyTemp { $sources | Test-BufferSolution @options | Select-Object -First 1 }

        $result.Verdict | Should -Be WrongAnswer
    }

    It 'gets CannotRun if its compiler is missing, with one warning for the language' {
        $sources = (New-TestFile '' a.rs), (New-TestFile '' b.rs)

        $outcome = Use-Environment @{ PATH = $TestDrive } { Get-Outcome { Test-BufferSolution $sources @options } }

        $outcome.Output.Verdict | Should -Be CannotRun, CannotRun
        $outcome.Warnings | Should -HaveCount 1
        $outcome.Output[1].Reason | Should -BeLike '*the command rustc*Install Rust.'
    }
}

Describe 'A machine that cannot build' {
    It 'gives CannotRun for each source, with one warning' {
        if ($OnWindows) { Set-ItResult -Skipped -Because 'the fake compiler is a shell script' }
        $fake = New-TestFile "#!/bin/sh`n[ `$1 = --print ] && exit`necho 'error: linker cc not found' >&2; exit 1`n" fake/rustc
        Invoke-Program 'chmod', '+x', $fake
        $sources = (New-TestFile 'fn main() {}' a.rs), (New-TestFile 'fn main() {}' b.rs)

        $outcome = Use-Environment @{ PATH = Split-Path $fake } { Get-Outcome { Test-BufferSolution $sources @options } }

        $outcome.Output.Verdict | Should -Be CannotRun, CannotRun
        $outcome.Warnings | Should -HaveCount 1
        $outcome.Output[1].Reason | Should -BeLike 'This machine cannot build Rust programs*linker cc not found'
    }

    It 'names Visual Studio on Windows' {
        if (-not $OnWindows) { Set-ItResult -Skipped -Because 'only Windows has Visual Studio' }

        $result = Use-Environment @{ PATH = $TestDrive } { Test-BufferSolution (New-TestFile '' a.cpp) @options -WarningAction Ignore }

        $result.Reason | Should -BeLike '*Visual Studio in Release mode, and test its .exe*'
    }
}

Describe 'A class' {
    It "in Moodle's layout gets one result for each item" {
        $null = New-Source Right "moodle/Ann O'Neil_1_assignsubmission_file_/my solution"
        $null = New-Source Broken "moodle/Bob [2]_2_assignsubmission_file_/-task"
        $null = New-Source Main "moodle/$cyrillic`_3_assignsubmission_file_/src/main"
        $null = New-Source Helper "moodle/$cyrillic`_3_assignsubmission_file_/src/helper"
        $null = New-TestFile '%PDF' 'moodle/@Cy_4_assignsubmission_file_/task.pdf'
        $null = New-TestFile 'PK' 'moodle/Di_5_assignsubmission_file_/task.zip'
        $null = New-Item "$TestDrive/moodle/Ed_6_assignsubmission_file_" -ItemType Directory
        $before = Get-Listing "$TestDrive/moodle"

        $results = Get-ChildItem "$TestDrive/moodle" | Test-BufferSolution @options | Sort-Object { $_.Name.Split('_')[1] }

        $results.ForEach{ "$($_.Name.Split('_')[0]): $($_.Verdict)" } | Should -Be @(
            "Ann O'Neil: Accepted", 'Bob [2]: CompilationError', "$cyrillic`: Accepted"
            './@Cy: CannotRun', 'Di: CannotRun', 'Ed: CannotRun'
        )
        $results[1].Reason | Should -BeLike 'Line 3 of -task.*'
        Get-Listing "$TestDrive/moodle" | Should -Be $before
    }

    It "in Canvas's layout gets one result for each item" {
        $null = New-Source Wrong 'canvas/ann_1_11_main'
        $null = New-Source Right "canvas/-bob_2_22_$cyrillic [final] (1)"
        $null = New-TestFile '%PDF' 'canvas/cy_3_33_task.pdf'
        $null = New-TestFile 'PK' 'canvas/di_4_44_task.zip'

        $results = Get-ChildItem "$TestDrive/canvas" | Test-BufferSolution @options | Sort-Object { $_.Name.Split('_')[1] }

        $results.Verdict | Should -Be WrongAnswer, Accepted, CannotRun, CannotRun
        $results[2].Reason | Should -BeLike '*document*'
        $results[3].Reason | Should -BeLike '*unpack it*'
    }

    It 'shares a precompiled bits/stdc++.h from its second source on, unless something comes before that header' {
        if ($OnWindows -or $env:QEMU_LD_PREFIX -or -not (Test-Path /proc/thread-self) -or -not (Test-Installed g++)) {
            Set-ItResult -Skipped -Because 'it needs GCC on Linux'
        }
        $sources = '', '', '// mine', '#define NDEBUG' | ForEach-Object {
            New-TestFile "$_`n#include <bits/stdc++.h>`nint main() { std::cout << 1; }" "$(New-Guid).cpp"
        }

        $outcome = Use-EmptyTemp { Get-Outcome { $sources | Test-BufferSolution @options -Quiet -Verbose } }

        $outcome.Output | Should -Be (@($true) * 4)
        ($outcome.Verbose.Message -like '* -o solution *').ForEach{ $_ -like '*headers-*' } |
            Should -Be $false, $true, $true, $false
    }

    It 'that is given as one folder is not taken for one program' {
        $null = (New-Source Right whole/ann/task), (New-Source Right whole/bob/task)

        $result = Test-BufferSolution "$TestDrive/whole" @options

        $result.Verdict | Should -Be CannotRun
        $result.Reason | Should -BeLike '*ann/task.*, bob/task.*Get-ChildItem*'
    }

    It 'that is empty gets a warning' {
        $outcome = Get-Outcome { @() | Test-BufferSolution }

        $outcome.Output | Should -HaveCount 0
        $outcome.Warnings | Should -BeLike 'The pipeline brought no program*'
    }
}

Describe 'A folder' {
    It 'with brackets in its name is not taken for a pattern' {
        $null = (New-TestFile '' 'b[1]/mine.zip'), (New-TestFile '' 'b1/other.zip')

        (Test-BufferSolution "$TestDrive/b[1]" @options).Reason | Should -BeLike '*only mine.zip*'
    }

    It 'has its script tested if the source beside it gives no answer' {
        $null = New-Source Wrong script/gen
        Copy-Item "$Examples/solutions/right.ps1" "$TestDrive/script/solution.ps1"

        $result = Test-BufferSolution "$TestDrive/script" @options

        "$($result.Verdict)", $result.Program | Should -Be Accepted, solution.ps1
        $result | Out-String | Should -Match '(?m)^Program:  solution\.ps1'
    }

    It 'with two versions needs -Program, and -Quiet agrees' {
        if (-not (Test-Installed python3) -and -not (Test-Installed python)) { Set-ItResult -Skipped -Because 'Python is not installed' }
        $folder = "$PSScriptRoot/Data/Cases/folders/two-versions"
        $tie = @{ TestPath = $options.TestPath, (New-TestFile "2 1`n00`n"); TimeoutSeconds = 600 }

        $unclear = Test-BufferSolution $folder @tie
        $chosen = Test-BufferSolution $folder @tie -Program main_v2.py

        $unclear.Verdict | Should -Be CannotRun
        $unclear.Reason | Should -BeLike '*main.py (WrongAnswer, 1 of 2), main_v2.py (Accepted, 2 of 2). Choose one with -Program.*'
        "$($chosen.Verdict)", $chosen.Program | Should -Be Accepted, main_v2.py
        (Test-BufferSolution $folder @tie -Quiet), (Test-BufferSolution $folder @tie -Quiet -Program main_v2.py) | Should -Be $false, $true
    }

    It 'is an error with -Interpreter' {
        Assert-Refusal { Test-BufferSolution $TestDrive -Interpreter $PowerShellCommand @options } PathIsFolder
    }
}
