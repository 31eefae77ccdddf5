# The rows of docs/input-format.md. In these inputs, '|' is a line end.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Read-File([string] $Path, [switch] $Strict) {
        if ($Way -eq 'path') { Get-Outcome { Read-BufferInput $Path -Strict:$Strict -Verbose } }
        else { Get-Outcome { Get-Content $Path | Read-BufferInput -Strict:$Strict -Verbose } }
    }

    function Read-Text([string] $Text, [switch] $Strict) { Read-File (New-TestFile $Text.Replace('|', "`n")) -Strict:$Strict }
}

Describe 'Input by <Way>' -ForEach @{ Way = 'path' }, @{ Way = 'pipeline' } {
    It 'takes <Form>' -ForEach @(
        @{ Form = 'the clean file'; Text = '2||7 2|31*0042||3 1|905|' }
        @{ Form = 'CRLF'; Text = "2`r|`r|7 2`r|31*0042`r|`r|3 1`r|905`r|" }
        @{ Form = 'CR'; Text = "2`r`r7 2`r31*0042`r`r3 1`r905`r" }
        @{ Form = 'mixed line ends'; Text = "2`r|`r7 2|31*0042`r`r|3 1|905`r" }
        @{ Form = 'no final line end'; Text = '2||7 2|31*0042||3 1|905' }
        @{ Form = 'Ctrl-Z at the end'; Text = "2||7 2|31*0042||3 1|905|$([char] 0x1A)" }
        @{ Form = 'spaces and tabs'; Text = " 2 |`t| 7 `t 2 |`t31*0042 ||3`t1|  905`t|" }
        @{ Form = 'no-break spaces'; Text = '2_||7_2|_31*0042_||3 1|905|'.Replace([char] '_', [char] 0xA0) }
        @{ Form = 'no blank lines'; Text = '2|7 2|31*0042|3 1|905|' }
        @{ Form = 'more blank lines'; Text = '||2|||7 2||31*||0042|||3 1|905|||' }
        @{ Form = 'state lines of any width'; Text = '2||7 2|3|1*00|42||3 1|9|0|5|' }
        @{ Form = 'titles and comments'; Text = 'Sample input|Round 2|2|# a|7 2|31*|# b|0042||3 1|905|# c' }
        @{ Form = 'joined multi-case files'; Text = '1||7 2|31*0042|1||3 1|905|' }
        @{ Form = 'joined single-case files'; Text = '7 2|31*0042|3 1|905|' }
    ) {
        $outcome = Read-Text $Text

        Format-Request $outcome.Output | Should -BeExactly '1 2 31*0042, 2 1 905'
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'takes <Name>' -ForEach @(
        @{ Name = 'UTF-8 with a mark'; Encoding = [Text.UTF8Encoding]::new($true) }
        foreach ($bigEndian in $false, $true) {
            @{ Name = "UTF-16 $(('LE', 'BE')[$bigEndian]) with a mark"; Encoding = [Text.UnicodeEncoding]::new($bigEndian, $true) }
            @{ Name = "UTF-32 $(('LE', 'BE')[$bigEndian]) with a mark"; Encoding = [Text.UTF32Encoding]::new($bigEndian, $true) }
        }
        1251, 1252, 932 | ForEach-Object { @{ Name = "code page $_"; Encoding = [Text.Encoding]::GetEncoding($_) } }
    ) {
        $outcome = Read-File (New-TestFile "Test $([char] 0x416)$([char] 0xE9)$([char] 0x30BD)`r`n7 2`r`n31*0042`r`n" -Encoding $Encoding)

        Format-Request $outcome.Output | Should -BeExactly '1 2 31*0042'
        $outcome.Errors | Should -BeNullOrEmpty
    }

    It 'refuses <Name> with no mark, and names the command that reads it' -ForEach @(
        @{ Name = 'Unicode'; Encoding = [Text.UnicodeEncoding]::new($false, $false) }
        @{ Name = 'BigEndianUnicode'; Encoding = [Text.UnicodeEncoding]::new($true, $false) }
        @{ Name = 'UTF32'; Encoding = [Text.UTF32Encoding]::new($false, $false) }
        @{ Name = 'BigEndianUTF32'; Encoding = [Text.UTF32Encoding]::new($true, $false) }
    ) {
        $file = New-TestFile "7 2`r`n31*0042`r`n" -Encoding $Encoding

        $outcome = Read-File $file

        $outcome.Output | Should -BeNullOrEmpty
        $outcome.Ids | Should -BeExactly NoCase
        "$($outcome.Errors)" | Should -Match "no byte-order mark.*Get-Content FILE -Encoding .*\b$Name\b"
        Format-Request (Get-Content -LiteralPath $file -Encoding $Name | Read-BufferInput) | Should -BeExactly '1 2 31*0042'
    }

    It 'takes N and K above the contest bounds, with all states on one line' {
        $request = (Read-Text "100001 10001|$('1' * 100001)").Output

        $request.BufferCount, $request.BlockCount | Should -Be 100001, 10001
    }

    It 'names skipped lines under -Verbose' {
        (Read-Text 'Round one|1 1|# note|4').Verbose.Message -replace '^.*, line' |
            Should -Be " 1: skipped the title 'Round one'.", " 3: skipped the comment '# note'."
    }

    It 'reads more cases than declared, with a warning' {
        $outcome = Read-Text '1||1 1|4||1 1|5'

        Format-Request $outcome.Output | Should -BeExactly '1 1 4, 2 1 5'
        "$($outcome.Warnings)" | Should -BeLike '*declares 1 case, but the input has 2*'
    }

    It 'reports <Id> for "<Case>" and goes on' -ForEach @(
        @{
            Id = 'TooFewStates'
            Case = '5 1|123'
            Place = 'line 9, column 1'
            Says = "found 3 states before the next header, '2 1'; expected 5"
        }
        @{ Id = 'TooManyStates'; Case = '3 1|1234'; Place = 'line 7, column 4'; Says = 'found 4 states*expected 3' }
        @{ Id = 'InvalidState'; Case = '4 1|12x4'; Place = 'line 7, column 3'; Says = "found 'x'*expected" }
        @{ Id = 'SpaceInStates'; Case = '4 1|1* 34'; Place = 'line 7, column 3'; Says = 'found a space' }
        @{ Id = 'InvalidBufferCount'; Case = '0 1'; Place = 'line 6, column 1'; Says = "found '0 1'; expected N" }
        @{ Id = 'InvalidBufferCount'; Case = '-3 1|123'; Place = 'line 6, column 1'; Says = 'expected N' }
        @{ Id = 'InvalidBufferCount'; Case = '2.5 1|123'; Place = 'line 6, column 1'; Says = 'whole number' }
        @{ Id = 'InvalidBufferCount'; Case = '268435457 1|123'; Place = 'line 6, column 1'; Says = '268,435,456' }
        @{ Id = 'InvalidBlockCount'; Case = '3 0|123'; Place = 'line 6, column 3'; Says = 'expected K' }
        @{ Id = 'InvalidBlockCount'; Case = '3 -1|123'; Place = 'line 6, column 3'; Says = 'expected K' }
        @{ Id = 'InvalidBlockCount'; Case = '3 1.5|123'; Place = 'line 6, column 3'; Says = 'whole number' }
        @{ Id = 'InvalidBlockCount'; Case = '3 2147483648|123'; Place = 'line 6, column 3'; Says = '2,147,483,647' }
        @{ Id = 'InvalidHeader'; Case = '3 x|123'; Place = 'line 6, column 3'; Says = "expected a line 'N K'" }
    ) {
        $path = New-TestFile "3||1 1|7||$Case||2 1|89|".Replace('|', "`n")

        $outcome = Read-File $path

        $outcome.Errors.FullyQualifiedErrorId | Should -BeExactly "$Id,BufferManager.Commands.ReadBufferInputCommand"
        "$($outcome.Errors)" | Should -BeLike "$path, $Place, case 2: *$Says*"
        $exception = $outcome.Errors.Exception
        "$($exception.Path) line $($exception.Line), column $($exception.Column) $($exception.Case)" | Should -BeExactly "$path $Place 2"
        Format-Request $outcome.Output | Should -BeExactly '1 1 7, 3 1 89'
    }

    It 'reports <Id> for <Form>' -ForEach @(
        @{ Form = 'fewer cases than declared'; Text = '3||1 1|4'; Id = 'TooFewCases'; Requests = '1 1 4' }
        @{ Form = 'a count that is not whole'; Text = '1.5||1 1|4'; Id = 'InvalidCaseCount'; Requests = '1 1 4' }
        @{ Form = 'an empty file'; Text = ''; Id = 'NoCase'; Requests = '' }
        @{ Form = 'prose'; Text = 'Dear reader,|nothing here.'; Id = 'NoCase'; Requests = '' }
        @{ Form = 'a binary file'; Text = "PK$([char] 0x3)$([char] 0x4)|1 1|4"; Id = 'NoCase'; Requests = '' }
    ) {
        $outcome = Read-Text $Text

        $outcome.Ids | Should -BeExactly $Id
        Format-Request $outcome.Output | Should -BeExactly $Requests
    }

    It 'quotes little of a bad line and escapes its control characters' {
        $message = (Read-Text "1|3 $([char] 27)[2J$('x' * 5000)").Errors[0].ToString()

        $message | Should -Match "found '3 \\u001B\[2Jx{1,40}\.\.\.'"
        $message | Should -Not -Match '\p{Cc}'
    }

    It 'passes the exact layout under -Strict' {
        foreach ($text in "2||81 1|$('1' * 80)|1||1 1|4|", "1 1`r|4`r|") {
            $outcome = Read-Text $text -Strict

            $outcome.Errors | Should -BeNullOrEmpty
            $outcome.Output[-1].Map.State | Should -BeExactly '4'
        }
    }

    It 'refuses <Form> under -Strict' -ForEach @(
        @{ Form = 'a trailing space'; Text = '3 1|123 |'; Id = 'NotContestLayout' }
        @{ Form = 'a short line'; Text = '3 1|12|3|'; Id = 'NotContestLayout' }
        @{ Form = 'a long line'; Text = "81 1|$('1' * 81)|"; Id = 'NotContestLayout' }
        @{ Form = 'a comment'; Text = '# a|3 1|123|'; Id = 'NotContestLayout' }
        @{ Form = 'a missing blank line'; Text = '1|3 1|123|'; Id = 'NotContestLayout' }
        @{ Form = 'a large K'; Text = '3 10001|123|'; Id = 'OutsideContestBounds' }
        @{ Form = 'a large N'; Text = "100001 1|$("$('1' * 80)|" * 1250)1|"; Id = 'OutsideContestBounds' }
    ) {
        $outcome = Read-Text $Text -Strict

        $outcome.Ids | Should -BeExactly $Id
        $outcome.Output | Should -BeNullOrEmpty
    }
}
