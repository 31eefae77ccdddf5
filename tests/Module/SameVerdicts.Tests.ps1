# A source gets the same verdict on every system. TestPlatforms runs this with MinGW and with Python for Windows.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $cases = "$PSScriptRoot/Data/Cases"
    $options = @{ TestPath = New-TestFile "2`n`n2 1`n00`n`n7 2`n31*0042`n" two.in; TimeoutSeconds = 60; AnyForm = $true }
    $cyrillic = -join [char[]] (0x418, 0x432, 0x430, 0x43D)
}

Describe 'Source in C or C++' {
    BeforeEach {
        if (-not (Test-Installed g++)) { Set-ItResult -Skipped -Because 'g++ is not installed' }
        if ($env:QEMU_LD_PREFIX) { Set-ItResult -Skipped -Because 'the compiler is that of the host, which the other suites cover' }
    }

    It 'is accepted: <_>' -ForEach @(
        '../Solutions/right.c', '../Solutions/right.cpp', 'windows/pause.cpp', 'windows/getch.cpp', 'windows/windows-h.cpp'
        'dialects/void-main.c', 'dialects/int64.cpp', 'dialects/scanf_s.cpp', 'dialects/iostream-h.cpp', 'dialects/conio.cpp'
        'dialects/void-main.cpp', 'dialects/iostream-only.cpp', 'folders/visual-studio'
    ) {
        $result = Test-BufferSolution "$cases/$_" @options

        "$($result.Verdict)", $result.Reason | Should -Be Accepted, ''
    }

    It 'is <Verdict>: <Code>' -ForEach @(
        @{ Verdict = 'Accepted'; Name = 'a.c'; Code = 'system("chcp 1251"); system("cls"); puts("1"); system("PAUSE");' }
        @{ Verdict = 'Accepted'; Name = 'a.cpp'; Code = 'char line[9]; gets_s(line); puts(line);' }
        @{ Verdict = 'Accepted'; Name = 'a.c'; Code = 'puts("1"); while (!_kbhit()); _getch();'; Header = 'conio.h' }
        @{ Verdict = 'Accepted'; Name = 'a.cpp'; Code = 'SetConsoleCP(CP_UTF8); Sleep(1); puts("1");'; Header = 'Windows.h' }
        @{ Verdict = 'Accepted'; Name = 'a.c'; Code = 'free(malloc(1)); puts("1");'; Header = 'malloc.h' }
        @{ Verdict = 'WrongAnswer'; Name = 'a.cpp'; Code = 'puts("0");' }
        @{ Verdict = 'RuntimeError'; Name = 'a.c'; Code = 'puts("1"); return 3;' }
        @{ Verdict = 'CompilationError'; Name = 'a.c'; Code = 'missing();' }
    ) {
        $includes = 'stdio.h', 'stdlib.h', $_['Header'] -ne $null | ForEach-Object { "#include <$_>`n" }
        $source = New-TestFile "$(-join $includes)int main(void) { $Code }" $Name

        (Test-BufferSolution $source -TestPath (New-TestFile "1 1`n0`n") -TimeoutSeconds 60).Verdict | Should -Be $Verdict
    }

    It 'is accepted if the temporary folder and its own have Cyrillic names' {
        $temp = (New-Item "$TestDrive/$cyrillic" -ItemType Directory).FullName
        $null = New-TestFile (Get-Content "$cases/../Solutions/right.cpp" -Raw) "$cyrillic 2/right.h"
        $source = New-TestFile '#include "right.h"' "$cyrillic 2/$cyrillic.cpp"

        $result = Use-Environment @{ TMPDIR = $temp; TMP = $temp } { Test-BufferSolution $source @options }

        "$($result.Verdict)", $result.Reason | Should -Be Accepted, ''
    }
}

Describe 'Source in Python' {
    It 'is accepted: <_>' -ForEach @(
        'import os; print(1, flush=True); os.system("pause")'
        "from os import system; system('chcp 1251'); system( 'cls' ); print(1); system('PAUSE')"
    ) {
        if (-not (Test-Installed python3) -and -not (Test-Installed python)) { Set-ItResult -Skipped -Because 'Python is not installed' }

        $result = Test-BufferSolution (New-TestFile $_ a.py) -TestPath (New-TestFile "1 1`n0`n") -TimeoutSeconds 60

        "$($result.Verdict)", $result.Reason | Should -Be Accepted, ''
    }
}
