# A slow machine changes no verdict here: the work goes on until the test has seen what it waits for.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function New-Signal { [Threading.ManualResetEventSlim]::new() }
}

Describe 'Select-Object -First' {
    It 'ends the work without an error and closes the file' {
        $path = New-TestFile "3`n1 1`n4`n1 1`n5`n1 1`nx`n"

        $outcome = Get-Outcome { Read-BufferInput $path, missing.txt | Find-FlushWindow | Select-Object -First 1 }

        $outcome.Output.Cost | Should -Be 4
        $outcome.Errors | Should -BeNullOrEmpty
        Test-FileOpen $path | Should -BeFalse
    }
}

Describe 'A replay of piped input' {
    It 'leaves no pool at work after <End>' -ForEach @(
        @{ End = 'a bad row'; Last = { 'x y' } }
        @{ End = 'an error before it in the pipeline'; Last = { throw 'The source failed.' } }
    ) {
        Skip-Wine

        $printed = Invoke-NewProcess -ArgumentList $Module, "$Last" {
            param($Module, $Last)
            Import-Module $Module

            # These requests are many minutes of work, and the failure follows them.
            function Get-Trace {
                @('0 16777216') * 5000
                & ([scriptblock]::Create($Last))
            }

            function Get-BusyThreadCount {
                $most, $free, $other = 0, 0, 0
                [Threading.ThreadPool]::GetMaxThreads([ref] $most, [ref] $other)
                [Threading.ThreadPool]::GetAvailableThreads([ref] $free, [ref] $other)
                $most - $free
            }

            try { Get-Trace | Measure-BufferPolicy -BufferCount 64 -Format Plain -ErrorAction Stop }
            catch { 'failed' }

            # The deadline only turns a pool that is still at work into a failure.
            $waited = [Diagnostics.Stopwatch]::StartNew()
            do {
                Start-Sleep -Milliseconds 20
                $busy = Get-BusyThreadCount
            } while ($busy -gt 0 -and $waited.Elapsed.TotalMinutes -lt 1)
            "$busy busy"
        }

        $printed | Should -Be 'failed', '0 busy'
    }
}

Describe 'Ctrl+C' {
    It 'stops the reader in the middle of a huge case, whose progress was shown' {
        $pipe = New-NamedPipe
        $run = Start-Runspace { Read-BufferInput $args[0] } $pipe
        $writer = [IO.StreamWriter]::new([IO.File]::Open($pipe, 'Open', 'Write', 'ReadWrite'))
        try {
            $writer.WriteLine('200000000 5')
            Wait-Until {
                $writer.WriteLine('1' * 10000)
                $writer.Flush()
                $run.Shell.Streams.Progress.Count
            }

            $run.Shell.Streams.Progress[0].StatusDescription | Should -BeLike "$(Split-Path $pipe -Leaf): * KB"
            Assert-Stop $run
        }
        finally { $writer.Dispose() }
    }

    It 'stops waiting for the writer of a pipe behind a symbolic link' {
        $link = New-Item "$TestDrive/link" -ItemType SymbolicLink -Value (New-NamedPipe)

        # The sample's last request is the last thing that a script sees before the pipe is opened.
        $run = Start-Runspace -ArgumentList $Sample, $link.FullName {
            param($File, $Pipe)
            Read-BufferInput $File, $Pipe | ForEach-Object { if ($_.Case -eq 2) { Write-Progress Started } }
        }

        (Wait-Progress $run).Activity | Should -BeExactly 'Started'
        Assert-Stop $run
    }

    # ReplayCancellationTests checks that a replay also stops inside one request.
    It 'stops a replay, whose progress was shown' {
        Skip-Wine
        $longTrace = New-TestFile ("0 16777216`n" * 1000)

        $run = Start-Runspace { Measure-BufferPolicy $args[0] -BufferCount 1, 2, 3 } $longTrace

        (Wait-Progress $run).Activity | Should -BeExactly 'Replaying trace'
        Assert-Stop $run
    }

    It 'stops inside one piped table' {
        $firstRowRead, $secondRowRead, $stopped = (New-Signal), (New-Signal), (New-Signal)
        $run = Start-Runspace -ArgumentList "$PSScriptRoot/Data/StopSignals.cs", $firstRowRead, $secondRowRead, $stopped {
            param($Source, $FirstRowRead, $SecondRowRead, $Stopped)
            $types = Add-Type -TypeDefinition (Get-Content $Source -Raw) -PassThru
            Import-Module -Assembly $types[0].Assembly

            # Reading a row signals that, and then waits until the pipeline is stopped.
            $table = [Data.DataTable]::new()
            $null = $table.Columns.Add('StartBlock', [object])
            foreach ($signal in $FirstRowRead, $SecondRowRead) {
                $cell = [SignallingCell] @{ Read = $signal; Resume = $Stopped }
                $null = $table.Rows.Add([object[]] $cell)
            }

            # The last command of a pipeline is told last, so ours knows of the stop before the first row resumes.
            Measure-BufferPolicy -InputObject $table -BufferCount 1 | Watch-Stop -Signal $Stopped
        }
        Wait-Until { $firstRowRead.IsSet -or $run.Running.IsCompleted }

        Assert-Stop $run

        $secondRowRead.IsSet | Should -BeFalse
    }

    It 'stops a long -Top' {
        Skip-Wine
        $run = Start-Runspace {
            New-BufferMap -BufferCount 100000000 |
                Find-FlushWindow 1 -Top 100000000 |
                ForEach-Object { if ($_.Start -eq 9) { Write-Progress Started } }
        }

        (Wait-Progress $run).Activity | Should -BeExactly 'Started'
        Assert-Stop $run
    }
}

# ProgressScheduleTests checks that short work shows no progress.
Describe 'Progress' {
    It 'is shown for slow piped text, and completed when <End>' -ForEach @(
        @{ End = 'the text ends'; First = 3; Costs = 4, 5 }
        @{ End = 'Select-Object -First stops the pipeline'; First = 1; Costs = 4 }
    ) {
        $shown = New-Signal
        $run = Start-Runspace -ArgumentList $shown, $First {
            param($Shown, $First)

            # Blank lines keep the reader at work until the test has seen its progress.
            function Get-SlowText {
                while (-not $Shown.Wait(5)) { '' }
                '1 1', '4', '1 1', '5'
            }

            Get-SlowText | Read-BufferInput | Find-FlushWindow | Select-Object -First $First
        }

        try { (Wait-Progress $run).RecordType | Should -Be Processing }
        finally { $shown.Set() }

        (Wait-Output $run).Cost | Should -Be $Costs
        $run.Shell.Streams.Progress[-1].RecordType | Should -Be Completed
    }
}
