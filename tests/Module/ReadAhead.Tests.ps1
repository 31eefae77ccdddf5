BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # 6 MB, which is enough for a thread.
    $case = "`n100000 3`n" + ('7' * 80 + "`n") * 1250
    $large = New-TestFile ("60`n" + $case * 60)

    function Get-ReaderThread {
        if (-not (Test-Path /proc/self/task) -or $env:QEMU_LD_PREFIX -or [Environment]::ProcessorCount -eq 1 -or $OnWindows) {
            Set-ItResult -Skipped -Because 'it needs two cores, and the names that Linux shows for threads'
        }

        @(Get-Content /proc/self/task/*/comm -ErrorAction Ignore) -eq 'BufferManager'
    }

    # A thread that has been joined may be listed a moment longer.
    function Assert-NoReader {
        { [IO.File]::Open($large, 'Open', 'ReadWrite', 'None').Dispose() } | Should -Not -Throw
        for ($try = 0; $try -lt 100 -and (Get-ReaderThread); $try++) { Start-Sleep -Milliseconds 50 }
        Get-ReaderThread | Should -BeNullOrEmpty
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

    It 'starts no thread for a small file' {
        Read-BufferInput $Sample | ForEach-Object { Get-ReaderThread } | Should -BeNullOrEmpty
    }

    It 'leaves no thread and no open file after Select-Object -First' {
        Read-BufferInput $large, $large | ForEach-Object { @(Get-ReaderThread).Count } | Select-Object -First 1 | Should -Be 1

        Assert-NoReader
    }

    It 'leaves none after Ctrl+C' {
        $run = Start-Runspace { Read-BufferInput $args[0], $args[0] | ForEach-Object { Write-Progress Started; Start-Sleep 60 } } $large
        while ($run.Shell.Streams.Progress.Count -eq 0 -and -not $run.Running.IsCompleted) { Start-Sleep -Milliseconds 20 }

        $run.Shell.Stop()

        $run.Shell.InvocationStateInfo.State | Should -Be Stopped
        $run.Shell.Dispose()
        Assert-NoReader
    }

    It 'gives a request from a pipe in the batch while its writer still waits' {
        $pipe = New-NamedPipe
        $run = Start-Runspace { Read-BufferInput $args | Where-Object BufferCount -EQ 1 | Select-Object -First 1 } $large, $pipe, $large
        $writer = [IO.StreamWriter]::new([IO.File]::Open($pipe, 'Open', 'Write', 'ReadWrite'))
        try {
            $writer.Write("2`n`n1 1`n4`n`n1 1`n")
            $writer.Flush()

            $run.Running.AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
            $run.Shell.EndInvoke($run.Running).Source | Should -Be $pipe
        }
        finally { $writer.Dispose() }
    }
}
