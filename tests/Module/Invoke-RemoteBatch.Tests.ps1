BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $script = "$Examples/Invoke-RemoteBatch.ps1"
    $files = 1..5 | ForEach-Object { New-TestFile "1 1`n$_" "set/$_.in" }
    $stopAtErrors = '$ErrorActionPreference = "Stop"; $PSDefaultParameterValues = @{ "*:ErrorAction" = "Stop" }'
    $opened = [Collections.Generic.List[runspace]]::new()

    # A child process speaks the protocol that another machine would.
    function New-Session {
        [CmdletBinding()]
        param([string] $Name, [string] $Setup)
        Skip-Desktop 'way to make a session without a server'
        $opened.Add(($runspace = [runspacefactory]::CreateOutOfProcessRunspace($null)))
        $runspace.Open()
        $session = [Management.Automation.Runspaces.PSSession]::Create($runspace, $Name, $PSCmdlet)
        Invoke-Command $session -ArgumentList (Split-Path $Module) {
            $env:PSModulePath = $args[0], "$PSHOME/Modules" -join [IO.Path]::PathSeparator
        }
        if ($Setup) { Invoke-Command $session ([scriptblock]::Create($Setup)) }
        $session
    }

    # The tests share one sound host, since each takes a process.
    $shared = @{}
    function Get-GoodSession {
        if (-not $shared.Session) { $shared.Session = New-Session good }
        $shared.Session
    }
}

AfterAll { $opened | ForEach-Object Dispose }

Describe 'Examples/Invoke-RemoteBatch.ps1' {
    It 'solves each file once and in order, and names the local file in results and errors' {
        $sessions = (Get-GoodSession), (New-Session other $stopAtErrors)
        $bad = New-TestFile "1 1`nx"

        $outcome = Get-Outcome { & $script "$TestDrive/set/*.in", $bad, "$TestDrive/*.none" $sessions }

        $outcome.Output.ForEach{ "$($_.Source) $($_.Cost)" } | Should -Be (0..4).ForEach{ "$($files[$_]) $($_ + 1)" }
        $outcome.Ids | Should -BeExactly 'PathNotFound InvalidState'
        "$($outcome.Errors[1])" | Should -BeLike "$bad, line 2*"

        # Each host is given a file before any is waited for. Who gets the later files depends on who is faster.
        $outcome.Output[0, 1].RunspaceId | Should -Be $sessions.Runspace.InstanceId

        # The second host's profile stops at any error.
        $alone = Get-Outcome { & $script $bad, $files[0] $sessions[1] }
        $alone.Ids, $alone.Output.Cost | Should -Be InvalidState, 1
    }

    It 'takes a file with brackets in its name, piped or as an argument' {
        $file = Get-Item -LiteralPath (New-TestFile "1 1`n7" 'odd/case[1].in')
        $null = New-TestFile "1 1`n8" odd/case1.in

        ($file, (Get-Item $files[0]) | & $script -Session (Get-GoodSession)).Cost | Should -Be 7, 1
        (& $script $file.FullName (Get-GoodSession)).Cost | Should -Be 7
    }

    It 'reports a host that <Fault>, and gives its file to another' -ForEach @(
        @{ Fault = 'lacks the module'; Setup = '$env:PSModulePath = "$PSHOME/Modules"' }

        # A stray line breaks the connection at once. PowerShell takes a minute to notice a child process that is killed.
        # The host then stays at work, so the break is the only way for its job to end in time.
        @{
            Fault = 'breaks off at work'
            Setup = 'function Add-Member {
                [Console]::OpenStandardOutput().Write([byte[]] (120, 10), 0, 2)
                Wait-Event Never -Timeout 300
            }'
        }
    ) {
        $sessions = (New-Session bad $Setup), (Get-GoodSession)

        $outcome = Get-Outcome { & $script $files $sessions }

        $outcome.Output.Cost | Should -Be 1, 2, 3, 4, 5
        $outcome.Ids | Should -BeExactly HostFailed
    }

    It 'names every file when no host is left' {
        $session = New-Session closed
        $session.Runspace.Close()

        $outcome = Get-Outcome { & $script $files $session }

        $outcome.Errors.Where{ $_.FullyQualifiedErrorId -like 'NotSolved*' }.TargetObject | Sort-Object | Should -Be $files
        $outcome.Ids | Should -BeExactly ('HostFailed' + ' NotSolved' * 5)
        $outcome.Output | Should -BeNullOrEmpty
    }
}
