<#
.SYNOPSIS
Solves a batch of input files on other machines.

.DESCRIPTION
Sends the text of each file to whichever session is free, and outputs the windows in the order of the files. Each machine
needs BufferManager, but does not need access to the files. If a machine fails, the script reports it, stops using it, and
sends its file to another machine. Each file that no machine could solve gets its own error. If a machine stops responding,
the script waits until its session breaks. Over SSH, ServerAliveInterval sets how long that takes.

.PARAMETER Path
The files, in UTF-8 or with a byte-order mark. You can pipe them. If no file has the exact name, wildcards are expanded.

.PARAMETER Session
The sessions, from New-PSSession.

.EXAMPLE
./Invoke-RemoteBatch.ps1 cases/*.in -Session (New-PSSession -HostName $hosts)

New-PSSession -HostName connects over SSH, and needs PowerShell 7.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory, Position = 0, ValueFromPipeline, ValueFromPipelineByPropertyName)]
    [Alias('FullName')]
    [string[]] $Path,

    [Parameter(Mandatory, Position = 1)]
    [Management.Automation.Runspaces.PSSession[]] $Session
)

begin {
    $solve = {
        param([string] $File, [string] $Text)

        # A profile's preferences must not make a failed host of a bad file.
        $ErrorActionPreference = 'Continue'
        try { Import-Module BufferManager -ErrorAction Stop } catch { throw }

        # As on the lines of Get-Content, PSPath makes results and errors name the file.
        $Text | Add-Member PSPath $File -PassThru |
            Read-BufferInput -ErrorAction Continue -WarningAction Continue | Find-FlushWindow -ErrorAction Continue
    }

    $files = [Collections.Generic.List[string]]::new()
}

process {
    foreach ($name in $Path) {
        $isName = Test-Path -LiteralPath $name -ErrorAction Ignore
        $found = if ($isName) { Convert-Path -LiteralPath $name } else { Convert-Path $name -ErrorAction Ignore }
        if (-not $found) { Write-Error "No file matches '$name'." -ErrorId PathNotFound }
        foreach ($file in $found) { $files.Add($file) }
    }
}

end {
    $waiting = [Collections.Queue]::new($files)
    $idle = [Collections.Queue]::new($Session)
    $running = @{}
    $solved = [Collections.Generic.Dictionary[string, object]]::new([StringComparer]::Ordinal)
    try {
        while ($running.Count -or ($waiting.Count -and $idle.Count)) {
            if ($waiting.Count -and $idle.Count) {
                $file = $waiting.Dequeue()
                try { $text = [IO.File]::ReadAllText($file) }
                catch { Write-Error "Cannot read '$file': $_" -ErrorId FileUnreadable; continue }
                $next = $idle.Dequeue()
                $running[(Invoke-Command $next $solve -ArgumentList $file, $text -AsJob)] = $file, $next
                continue
            }

            $job = Wait-Job @($running.Keys) -Any
            $file, $used = $running[$job]
            if ($job.State -eq 'Completed') {
                $solved[$file] = @(Receive-Job $job)
                $idle.Enqueue($used)
            }
            else {
                $waiting.Enqueue($file)
                $cause = $job.ChildJobs[0].JobStateInfo.Reason.Message
                Write-Error "$($used.ComputerName) failed on '$file', and gets no more files: $cause" -ErrorId HostFailed
            }

            $running.Remove($job)
            Remove-Job $job
        }
    }
    finally { @($running.Keys) | Remove-Job -Force }

    foreach ($file in $files) { if ($solved.ContainsKey($file)) { $solved[$file] } }
    foreach ($file in $waiting) { Write-Error "No host was left to solve '$file'." -ErrorId NotSolved -TargetObject $file }
}
