BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Read-BufferInput' {
    It 'reads the sample from <Shape>' -ForEach @(
        @{ Shape = 'a path'; Read = { Read-BufferInput $Sample } }
        @{ Shape = '-Path'; Read = { Read-BufferInput -Path $Sample } }
        @{ Shape = '-LiteralPath'; Read = { Read-BufferInput -LiteralPath $Sample } }
        @{ Shape = 'lines'; Read = { Get-Content $Sample | Read-BufferInput } }
        @{ Shape = '-Raw'; Read = { Get-Content $Sample -Raw | Read-BufferInput } }
        @{ Shape = '-ReadCount 2'; Read = { Get-Content $Sample -ReadCount 2 | Read-BufferInput } }
        @{ Shape = '-ReadCount 0'; Read = { Get-Content $Sample -ReadCount 0 | Read-BufferInput } }
        @{ Shape = '-InputObject'; Read = { Read-BufferInput -InputObject (Get-Content $Sample) } }
        @{ Shape = 'Get-Item'; Read = { Get-Item $Sample | Read-BufferInput } }
        @{ Shape = 'Resolve-Path'; Read = { Resolve-Path $Sample | Read-BufferInput } }
    ) {
        $states = (Get-Content $Sample)[3, 4] -join ''
        $requests = & $Read

        Format-Request $requests | Should -BeExactly "1 53 $states, 2 10 $states"
        $requests.Source | Should -Be $Sample, $Sample
        $requests.BufferCount | Should -Be 100, 100
    }

    It 'gives plain strings no source' {
        $request = '3 2', '1*3' | Read-BufferInput

        $request.Source | Should -BeExactly $null
        "$request" | Should -BeExactly 'Case 1: 2 blocks into 3 buffers'
    }

    It 'gives a request before the rest of the input is read' {
        $seen = [Collections.Generic.List[string]]::new()

        '3', '1 1', '4', '1 1', '5', '1 1', '6' | ForEach-Object { $seen.Add($_); $_ } |
            Read-BufferInput | ForEach-Object { $seen.Add("case $($_.Case)") }

        $seen -join '|' | Should -BeExactly '3|1 1|4|1 1|case 1|5|1 1|case 2|6|case 3'
    }

    It 'starts again at each file that Get-Content moves on to, with -ReadCount <_>' -ForEach 1, 3 {
        $long = '7' * 80
        $first = New-TestFile ("8000 1`n" + "$long`n" * 99)
        $second = New-TestFile "$long`n"
        $third = New-TestFile "1 1`n4"

        $outcome = Get-Outcome { Get-Content $first, $second, $third, $third -ReadCount $_ | Read-BufferInput }

        $outcome.Ids | Should -BeExactly 'TooFewStates InvalidCaseCount'
        $outcome.Errors.TargetObject | Should -Be $first, $second
        Format-Request $outcome.Output | Should -BeExactly '1 1 4, 1 1 4'
        $outcome.Output.Source | Should -Be $third, $third
    }

    It 'points to -Path when a file name is piped as text' {
        Assert-Refusal { 'input.txt' | Read-BufferInput } NoCase '*use -Path*'
        Assert-Refusal { $Sample | Read-BufferInput } NoCase '*use -Path*'
    }

    It 'refuses piped bytes once, with -ReadCount <_>' -ForEach 1, 9 {
        $batch = $_
        { Get-Content $Sample @AsBytes -ReadCount $batch | Read-BufferInput -ErrorAction Continue } |
            Should -Throw -ErrorId 'InvalidInputObject,*'
    }

    It 'refuses other objects' {
        Assert-Refusal { Get-Date | Read-BufferInput } InvalidInputObject '*System.DateTime*'
    }

    It 'credits a case to its own file when a filter makes the line counts of two files meet' {
        $first = New-TestFile "1 1`n4`n"
        $second = New-TestFile "# one`n# two`n1 1`n5`n"

        $requests = Get-Content $first, $second | Where-Object { $_ -notlike '#*' } | Read-BufferInput

        $requests.ForEach{ "$($_.Source) $($_.Case) $($_.Map)" } | Should -Be "$first 1 4", "$second 1 5"
    }
}

Describe 'What like commands take' {
    BeforeAll { $path = New-TestFile "# note`n5 2`n99119`n" like/a.in }

    It "takes Select-String's matches as lines" {
        (Get-Content $path | Select-String -NotMatch '^#' | Read-BufferInput | Find-FlushWindow).Start | Should -Be 3
    }

    It 'names the file and the line of a match' {
        $bad = New-TestFile "drop`ndrop`n2 1`n1x`n"

        $outcome = Get-Outcome { Select-String -NotMatch drop -LiteralPath $path, $bad | Read-BufferInput }

        $outcome.Output.Source | Should -Be $path
        $outcome.Errors.Exception.Path, $outcome.Errors.Exception.Line | Should -Be $bad, 4
    }

    It 'takes a row with a Path as files, with wildcards' {
        ('Path', $path, ($path -replace 'a\.in$', '*.in') | ConvertFrom-Csv | Read-BufferInput).Source | Should -Be $path, $path
    }

    It 'reads the context lines of a match, each once' {
        $file = New-TestFile "junk`njunk`n2 1`n94`n2 1`n49`njunk"

        Format-Request (Select-String '^2 1' $file -Context 0, 1 | Read-BufferInput) | Should -BeExactly '1 1 94, 2 1 49'
        Format-Request (Select-String '9' $file -Context 1, 0 | Read-BufferInput) | Should -BeExactly '1 1 94, 2 1 49'
        Format-Request (Select-String '^94|^2 1' $file -Context 0, 1 | Read-BufferInput) | Should -BeExactly '1 1 94, 2 1 49'
    }

    It 'reads a file once for consecutive rows with its Path and a Line' {
        $other = New-TestFile "2 1`n94`n"

        (Select-String . $path, $other, $path | Select-Object Path, Line | Read-BufferInput).Source | Should -Be $path, $other, $path
    }

    It 'takes the Path of a row as an exact name if that file exists' {
        $bracketed = New-TestFile "1 1`n4`n" 'hash/a[1].in'
        $null = New-TestFile "1 1`n5`n" 'hash/a1.in'

        (Get-FileHash -LiteralPath $bracketed | Read-BufferInput).Source | Should -Be $bracketed
    }

    It 'reads each file of a row whose <_> is a list' -ForEach 'Path', 'LiteralPath' {
        ([pscustomobject] @{ $_ = $path, $Sample } | Read-BufferInput).Source | Should -Be $path, $Sample, $Sample
    }

    It "does not take Process Monitor's rows as files" {
        $row = [pscustomobject] @{ Operation = 'ReadFile'; Path = $path; Result = 'SUCCESS'; Detail = 'Offset: 0, Length: 5' }

        Assert-Refusal { $row | Read-BufferInput } InvalidInputObject '*Measure-BufferPolicy*'
        ($row | Measure-BufferPolicy -BufferCount 4 -Policy Lru).Format | Should -BeExactly ProcessMonitor
    }

    It 'takes a number as a line' {
        (1, '2 1', 94 | Read-BufferInput).Map.State | Should -BeExactly '94'
    }

    It 'refuses a name that no file can have' {
        Assert-Refusal { Read-BufferInput -LiteralPath "a`0b" } PathNotFound
    }

    It 'reports a large file that cannot be opened, and reads the next' {
        $large = New-TestFile ('1' * 5MB)
        $exclusive = [IO.File]::Open($large, 'Open', 'ReadWrite', 'None')
        try { $outcome = Get-Outcome { Read-BufferInput $large, $path } }
        finally { $exclusive.Dispose() }

        $outcome.Ids, $outcome.Output.Source | Should -Be FileUnreadable, $path
    }

    It 'takes an enumerator, of lines or of files' {
        (Get-Content $path | & { Read-BufferInput -InputObject $input }).Source | Should -Be $path
        (Get-Item $path, $path | & { Read-BufferInput -InputObject $input }).Source | Should -Be $path, $path
    }
}

Describe 'Read-BufferInput, with unusual or wrong input' {
    It "takes Resolve-Path's output from a job" {
        $path = Start-Job { Resolve-Path $args[0] } -ArgumentList $Sample | Receive-Job -Wait -AutoRemoveJob

        ($path | Read-BufferInput).Source | Should -Be $Sample, $Sample
    }

    It 'gives one error that names ConvertFrom-PgBufferCache' {
        Assert-Refusal { Import-Csv "$Examples/buffercache.csv" | Read-BufferInput } InvalidInputObject '*ConvertFrom-PgBufferCache*'
    }

    It 'points from a file of states to New-BufferMap' -ForEach '31*0042', "31*0`n042`n", "99999999900`n00999999999`n", '3100042' {
        $path = New-TestFile $_

        (Get-Outcome { Read-BufferInput $path }).Errors[-1] | Should -BeLike '*New-BufferMap*'
    }

    It 'says to pipe text that is given as a path' {
        Assert-Refusal { Read-BufferInput "2 1`n94" } PathNotFound '*Pipe the text*'
        Assert-Refusal { Read-BufferInput "2 1`r`n9*" } PathNotFound '*Pipe the text*'
    }

    It 'gives only advice that fits: <Command>' -ForEach @(
        @{ Command = { @() | Read-BufferInput }; Id = 'NoCase'; Says = 'No text and no files arrived*' }
        @{ Command = { Get-Content (New-TestFile 'prose') | Read-BufferInput }; Id = 'NoCase'; Says = '*followed by N states.' }
        @{ Command = { 'input.txt' | Read-BufferInput }; Id = 'NoCase'; Says = '*use -Path.' }
        @{ Command = { Get-Item $Examples | Read-BufferInput }; Id = 'PathIsFolder'; Says = '*Get-ChildItem -File, with -Recurse*' }
        @{ Command = { Read-BufferInput *.none }; Id = 'PathNotFound'; Says = '*no file matches.' }
        @{ Command = { Read-BufferInput '[x].none' }; Id = 'PathNotFound'; Says = '*use -LiteralPath.' }
    ) {
        Assert-Refusal $Command $Id $Says
    }

    It 'names a packed file, and says to unpack it' {
        $gzip = New-TestFile ''
        [IO.File]::WriteAllBytes($gzip, (Compress-Text "1 1`n4"))
        Compress-Archive $Sample "$TestDrive/sample.zip"

        Assert-Refusal { Read-BufferInput $gzip } NoCase '*found gzip data; expected plain text. Unpack the file first.'
        Assert-Refusal { Read-BufferInput "$TestDrive/sample.zip" } NoCase '*found zip data*'
    }

    It 'counts the errors after the first 100 when there are <Count>' -ForEach @(
        @{ Count = 100; Last = '*case 100: *' }
        @{ Count = 101; Last = '*: 1 more error after the first 100 was not shown.' }
    ) {
        $errors = (Get-Outcome { "`n1 1`nx`n" * $Count | Read-BufferInput }).Errors

        $errors | Should -HaveCount $Count
        $errors[-1] | Should -BeLike $Last
    }

    It 'stops at 100 errors for each source, counts the rest, and still gives the good cases' {
        $path = New-TestFile ("251`n" + "`n1 1`nx`n" * 250 + "`n1 1`n4`n")

        $outcome = Get-Outcome { Read-BufferInput $path, $path }

        $outcome.Errors | Should -HaveCount 202
        $outcome.Errors[100, 201] | Should -BeLike '*150 more errors after the first 100*'
        $outcome.Errors[100].FullyQualifiedErrorId | Should -BeLike 'TooManyErrors,*'
        $outcome.Output.Case | Should -Be 251, 251
    }
}
