BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script = "$Examples/Compare-BufferAnswer.ps1"
}

Describe 'Examples/Compare-BufferAnswer.ps1' {
    It 'gives nothing when all answers agree' {
        & $script "$Examples/cases" | Should -BeNullOrEmpty
        $LASTEXITCODE | Should -Be 0
    }

    It 'reports each kind of difference' {
        $twoCases = "2`n2 1`n10`n2 1`n01"
        $files = @{
            'good[1].in' = $twoCases; 'good[1].out' = "2 `r`n`r`n1"
            'long.in' = $twoCases; 'long.out' = '2 1 7'
            'short.in' = $twoCases; 'short.out' = '2'
            'void.in' = "1 1`n1"; 'void.out' = ''
            'wrong.in' = $twoCases; 'wrong.out' = '2 2'
            'x-bad.in' = "2 1`n1x"; 'x-bad.out' = '1'
            'y-alone.in' = $twoCases
        }
        foreach ($name in $files.Keys) { $null = New-TestFile $files[$name] "set/$name" }

        Set-StrictMode -Version Latest
        $differences = & $script "$TestDrive/set"

        $LASTEXITCODE | Should -Be 1
        $differences.ForEach{ $_.File, $_.Case, $_.Expected, $_.Actual -join ':' } |
            Should -Be 'long.in:3:7:', 'short.in:2::1', 'void.in:1::1', 'wrong.in:2:2:1', 'x-bad.in:::', 'y-alone.in:::'
        $differences[2].Problem | Should -BeLike '*too few answers.'
        $differences[4].Problem | Should -BeLike '*line 2, column 2*'
        $differences[5].Problem | Should -BeLike '*y-alone.out*'
    }

    It "checks Kattis's groups with -Recurse, and warns of them without" {
        $files = @{
            '1.in' = "2 1`n10"
            '1.ans' = '2'
            'secret/hard/2.in' = "2 1`n10"
            'secret/hard/2.ans' = '1'
            'secret/testdata.yaml' = ''
        }
        foreach ($name in $files.Keys) { $null = New-TestFile $files[$name] "data/$name" }

        $flat = Get-Outcome { & $script "$TestDrive/data" -OutputExtension .ans }
        $deep = Get-Outcome { & $script "$TestDrive/data" -OutputExtension .ans -Recurse }

        "$($flat.Warnings)" | Should -BeLike "Subfolders were left out*'secret/hard/2.in'*-Recurse*"
        $flat.Output + $deep.Warnings | Should -BeNullOrEmpty
        $deep.Output.File, $LASTEXITCODE | Should -Be 'secret/hard/2.in', 1
    }

    It "checks Polygon's tests, and warns of an answer with no input" {
        $files = @{ '01' = "2 1`n10"; '01.a' = '2'; '02' = "2 1`n10"; '02.a' = '1'; '03.a' = '1' }
        foreach ($name in $files.Keys) { $null = New-TestFile $files[$name] "tests/$name" }

        $outcome = Get-Outcome { & $script "$TestDrive/tests" -InputExtension '' -OutputExtension .a }

        $outcome.Output.File | Should -Be '02'
        $outcome.Warnings | Should -Be "'03.a' has no input, so it was not checked."
    }

    It 'names the files that it skips, hidden ones too' {
        $files = @{ 'a.in' = "2 1`n10"; 'a.out' = '2'; 'b.in.txt' = "2 1`n10"; 'b.out.txt' = '1'; '.c.in' = "2 1`n10"; 'README.md' = '' }
        foreach ($name in $files.Keys) { $null = New-TestFile $files[$name] "skips/$name" }
        if ($OnWindows) { (Get-Item "$TestDrive/skips/.c.in" -Force).Attributes = 'Hidden' }

        $outcome = Get-Outcome { & $script "$TestDrive/skips" }

        $outcome.Output | Should -BeNullOrEmpty
        [regex]::Matches("$($outcome.Warnings)", "(?<=[:,] ')[^']+").Value | Sort-Object |
            Should -Be ('.c.in', 'b.in.txt', 'b.out.txt' | Sort-Object)
    }

    It 'visits each folder once, whatever links lead to it' {
        if ($OnWindows) { Set-ItResult -Skipped -Because 'on Windows, making a link needs a privilege' }
        $null = (New-TestFile "2 1`n10" links/top/a.in), (New-TestFile '1' links/top/a.out)
        $links = 'one', 'two' | ForEach-Object { New-Item "$TestDrive/links/top/$_" -ItemType SymbolicLink -Value .. }

        try {
            foreach ($recurse in $false, $true) {
                $outcome = Get-Outcome { & $script "$TestDrive/links/top" -Recurse:$recurse }

                $outcome.Output.File | Should -Be 'a.in'
                $outcome.Warnings | Should -BeNullOrEmpty
            }
        }
        finally { $links.ForEach{ [IO.File]::Delete($_.FullName) } }
    }

    It 'does not search a large subfolder without -Recurse' {
        $null = (New-TestFile "2 1`n10" large/a.in), (New-TestFile '2' large/a.out), (New-TestFile '' large/sub/z/last.in)
        1..200 | ForEach-Object { $null = New-TestFile '' "large/sub/$_.txt" }

        (Get-Outcome { & $script "$TestDrive/large" }).Warnings | Should -Be 'Subfolders were left out. Give -Recurse to check them.'
    }

    It 'does not pass a folder with no inputs' {
        { & $script $Examples 3>$null } | Should -Throw "*no file that ends in '.in'*"
    }
}
