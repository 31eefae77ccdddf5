# ReadAheadTests.cs checks that the thread ends. These tests look only at what a script can see.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # 6 MB: enough for a thread, and more than its queue holds, so the file is still open at the first request.
    $case = "`n100000 3`n" + ('7' * 80 + "`n") * 1250
    $large = New-TestFile ("60`n" + $case * 60)

    # Reads the sample, a file and the other paths. The file's state goes from 4 to 5 at the sample's first request.
    function Read-ChangingFile([string[]] $OtherPath = @()) {
        $changing = New-TestFile "1 1`n4`n"
        Read-BufferInput (@($Sample, $changing) + $OtherPath) | ForEach-Object {
            if ($_.Source -eq $Sample -and $_.Case -eq 1) { [IO.File]::WriteAllText($changing, "1 1`n5`n") }
            if ($_.Source -eq $changing) { $_.Map.State }
        }
    }
}

Describe 'Reading ahead' {
    It 'keeps results, errors and warnings in the order that the files give one by one' {
        $paths = $Sample, $large, 'missing.txt', (New-TestFile "1`n1 1`n4`n1 1`n5`n"), (New-TestFile ''), $TestDrive, 'Env:PATH',
            (New-TestFile ("# Title`n" + "1 1`nx`n" * 150)), (New-TestFile ("`0" * 5MB)), $Sample
        $ErrorActionPreference = 'Continue'

        $together = (Read-BufferInput $paths -Verbose *>&1).ForEach{ "$_" }

        $together | Should -Be $paths.ForEach{ Read-BufferInput $_ -Verbose *>&1 }.ForEach{ "$_" }
        $together.Count | Should -BeGreaterThan 170
    }

    It 'passes on -Strict' {
        (Get-Outcome { Read-BufferInput $large, (New-TestFile "1 1`n4 `n") -Strict }).Ids | Should -BeExactly NotContestLayout
    }

    It 'is not done in a small batch' {
        Read-ChangingFile | Should -BeExactly '5'
    }

    It 'is done in a large batch' {
        if ([Environment]::ProcessorCount -eq 1) { Set-ItResult -Skipped -Because 'it needs two cores' }

        Read-ChangingFile $large | Should -BeExactly '4'
    }

    It 'leaves no open file after Select-Object -First' {
        $wasOpen = Read-BufferInput $large, $large | ForEach-Object { Test-FileOpen $large } | Select-Object -First 1

        $wasOpen | Should -BeTrue
        Test-FileOpen $large | Should -BeFalse
    }

    It 'leaves no open file after Ctrl+C' {
        $run = Start-Runspace -ArgumentList $large {
            Read-BufferInput $args[0], $args[0] | ForEach-Object { Write-Progress Started; Wait-Event Never }
        }
        (Wait-Progress $run).Activity | Should -BeExactly 'Started'
        Test-FileOpen $large | Should -BeTrue

        Assert-Stop $run

        Test-FileOpen $large | Should -BeFalse
    }

    It 'gives a request from a pipe in the batch while its writer still waits' {
        $pipe = New-NamedPipe
        $run = Start-Runspace { Read-BufferInput $args | Where-Object BufferCount -EQ 1 | Select-Object -First 1 } $large, $pipe, $large
        $writer = [IO.StreamWriter]::new([IO.File]::Open($pipe, 'Open', 'Write', 'ReadWrite'))
        try {
            $writer.Write("2`n`n1 1`n4`n`n1 1`n")
            $writer.Flush()

            (Wait-Output $run).Source | Should -Be $pipe
        }
        finally { $writer.Dispose() }
    }
}
