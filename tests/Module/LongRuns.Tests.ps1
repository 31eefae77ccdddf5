# No test here measures time. The work is endless or nearly so, and the timeouts only turn a hang into a failure.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $timeout = [timespan]::FromSeconds(30)

    function Assert-Stop([pscustomobject] $Run) {
        $Run.Shell.InvocationStateInfo.State | Should -Be Running
        $Run.Shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne($timeout) | Should -BeTrue
        $Run.Shell.InvocationStateInfo.State | Should -Be Stopped
        $Run.Shell.Streams.Error | Should -BeNullOrEmpty
        $Run.Shell.Dispose()
    }

    function Wait-Progress([pscustomobject] $Run) {
        $deadline = [datetime]::UtcNow + $timeout
        while ($Run.Shell.Streams.Progress.Count -eq 0 -and [datetime]::UtcNow -lt $deadline) { Start-Sleep -Milliseconds 20 }
        $Run.Shell.Streams.Progress[0]
    }
}

Describe 'Select-Object -First' {
    It 'ends the work without an error and closes the file' {
        $path = New-TestFile "3`n1 1`n4`n1 1`n5`n1 1`nx`n"

        $outcome = Get-Outcome { Read-BufferInput $path, missing.txt | Find-FlushWindow | Select-Object -First 1 }

        $outcome.Output.Cost | Should -Be 4
        $outcome.Errors | Should -BeNullOrEmpty
        { [IO.File]::Open($path, 'Open', 'ReadWrite', 'None').Dispose() } | Should -Not -Throw
    }
}

Describe 'Ctrl+C' {
    It 'stops the reader in the middle of a huge case, whose progress was shown' {
        $pipe = New-NamedPipe
        $run = Start-Runspace { Read-BufferInput $args[0] } $pipe
        $writer = [IO.StreamWriter]::new([IO.File]::Open($pipe, 'Open', 'Write', 'ReadWrite'))
        try {
            $writer.WriteLine('200000000 5')
            for ($i = 0; $i -lt 600 -and $run.Shell.Streams.Progress.Count -eq 0; $i++) {
                $writer.WriteLine('1' * 100000)
                $writer.Flush()
                Start-Sleep -Milliseconds 50
            }

            $run.Shell.Streams.Progress[0].StatusDescription | Should -BeLike "$(Split-Path $pipe -Leaf): * KB"
            Assert-Stop $run
        }
        finally { $writer.Dispose() }
    }

    It 'stops waiting for the writer of a pipe behind a symbolic link' {
        $link = New-Item "$TestDrive/link" -ItemType SymbolicLink -Value (New-NamedPipe)
        $run = Start-Runspace { Write-Progress Started; Read-BufferInput $args[0] } $link.FullName

        (Wait-Progress $run).Activity | Should -BeExactly 'Started'
        Start-Sleep -Milliseconds 300
        Assert-Stop $run
    }

    It 'stops a replay inside one request, whose progress was shown' {
        $run = Start-Runspace { Measure-BufferPolicy $args[0] -BufferCount 1, 2, 3 } (New-TestFile ("0 16777216`n" * 1000))

        (Wait-Progress $run).Activity | Should -BeExactly 'Replaying trace'
        Assert-Stop $run
    }

    It 'stops a long -Top' {
        $run = Start-Runspace { New-BufferMap -BufferCount 100000000 | Find-FlushWindow 1 -Top 100000000 | ForEach-Object { if ($_.Start -eq 9) { Write-Progress Started } } }

        (Wait-Progress $run).Activity | Should -BeExactly 'Started'
        Assert-Stop $run
    }
}

Describe 'Progress' {
    It 'is shown and then completed for slow piped text' {
        $run = Start-Runspace { & { '40 1'; Start-Sleep -Milliseconds 1100; , '1' * 40 } | Read-BufferInput }

        $run.Shell.EndInvoke($run.Running).BufferCount | Should -Be 40
        $run.Shell.Streams.Progress[0, -1].RecordType | Should -Be Processing, Completed
    }

    It 'is completed when Select-Object -First stops the pipeline' {
        $run = Start-Runspace { & { '40 1'; Start-Sleep -Milliseconds 1100; , '1' * 40; '1 1', '4' } | Read-BufferInput | Find-FlushWindow | Select-Object -First 1 }

        $run.Shell.EndInvoke($run.Running).BufferCount | Should -Be 40
        $run.Shell.Streams.Progress[0, -1].RecordType | Should -Be Processing, Completed
    }

    It 'is not shown for short work' {
        $run = Start-Runspace { Read-BufferInput $args[0] | Find-FlushWindow } $Sample

        $run.Shell.EndInvoke($run.Running).Start | Should -Be 0, 36
        $run.Shell.Streams.Progress | Should -BeNullOrEmpty
    }
}
