# A slow machine changes no verdict here: the work goes on until the test has seen what it waits for.
BeforeAll { . "$PSScriptRoot/Setup.ps1" }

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

        # These requests are many minutes of work. The deadline only turns that into a failure.
        $printed = Invoke-NewProcess -ArgumentList $Module, "$Last" {
            Import-Module $args[0]
            $last = [scriptblock]::Create($args[1])
            function Get-BusyThreadCount {
                $most, $free, $other = 0, 0, 0
                [Threading.ThreadPool]::GetMaxThreads([ref] $most, [ref] $other)
                [Threading.ThreadPool]::GetAvailableThreads([ref] $free, [ref] $other)
                $most - $free
            }

            try { & { @('0 16777216') * 5000; & $last } | Measure-BufferPolicy -BufferCount 64 -Format Plain -ErrorAction Stop }
            catch { 'failed' }
            $waited = [Diagnostics.Stopwatch]::StartNew()
            while (($busy = Get-BusyThreadCount) -and $waited.Elapsed.TotalMinutes -lt 1) { Start-Sleep -Milliseconds 20 }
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
            Read-BufferInput $args | ForEach-Object { if ($_.Case -eq 2) { Write-Progress Started } }
        }

        (Wait-Progress $run).Activity | Should -BeExactly 'Started'
        Assert-Stop $run
    }

    # ReplayCancellationTests checks that a replay also stops inside one request.
    It 'stops a replay, whose progress was shown' {
        Skip-Wine
        $run = Start-Runspace { Measure-BufferPolicy $args[0] -BufferCount 1, 2, 3 } (New-TestFile ("0 16777216`n" * 1000))

        (Wait-Progress $run).Activity | Should -BeExactly 'Replaying trace'
        Assert-Stop $run
    }

    It 'stops inside one piped table' {
        # Reading the first row waits until the pipeline is stopped. The last command is told last, so by then ours knows.
        $signals = @{ Begun = [Threading.ManualResetEventSlim]::new(); Stopped = [Threading.ManualResetEventSlim]::new(); Last = [Threading.ManualResetEventSlim]::new() }
        $run = Start-Runspace -ArgumentList $signals {
            $types = Add-Type -PassThru 'using System.Management.Automation; using System.Threading;
                public class SignallingCell { public ManualResetEventSlim Read, Go; public override string ToString() { Read.Set(); Go.Wait(); return "1"; } }
                [Cmdlet("Watch", "Stop")] public class WatchStop : Cmdlet {
                    [Parameter] public ManualResetEventSlim Signal { get; set; }
                    protected override void StopProcessing() { Signal.Set(); } }'
            Import-Module -Assembly $types[0].Assembly
            $table = [Data.DataTable]::new()
            $null = $table.Columns.Add('StartBlock', [object])
            foreach ($read in $args[0].Begun, $args[0].Last) { $null = $table.Rows.Add([object[]] [SignallingCell] @{ Read = $read; Go = $args[0].Stopped }) }
            Measure-BufferPolicy -InputObject $table -BufferCount 1 | Watch-Stop -Signal $args[0].Stopped
        }

        Wait-Until { $signals.Begun.IsSet -or $run.Running.IsCompleted }
        Assert-Stop $run
        $signals.Last.IsSet | Should -BeFalse
    }

    It 'stops a long -Top' {
        Skip-Wine
        $run = Start-Runspace {
            New-BufferMap -BufferCount 100000000 | Find-FlushWindow 1 -Top 100000000 | ForEach-Object { if ($_.Start -eq 9) { Write-Progress Started } }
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
        $shown = [Threading.ManualResetEventSlim]::new()
        $run = Start-Runspace -ArgumentList $shown, $First {
            param($Shown, $First)
            & {
                while (-not $Shown.Wait(5)) { '' }
                '1 1', '4', '1 1', '5'
            } | Read-BufferInput | Find-FlushWindow | Select-Object -First $First
        }

        try { (Wait-Progress $run).RecordType | Should -Be Processing }
        finally { $shown.Set() }

        (Wait-Output $run).Cost | Should -Be $Costs
        $run.Shell.Streams.Progress[-1].RecordType | Should -Be Completed
    }
}
