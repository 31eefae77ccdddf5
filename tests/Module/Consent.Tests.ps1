# The question on a system that cannot confine programs. A yes holds for a whole process, so each test starts its own.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $tiny = New-TestFile "1 1`n0`n" tiny.in

    # Runs a script with the variables $program, $options and $marker. The program creates that marker, if it is not confined.
    function Invoke-Unconfinable([scriptblock] $Script, [string] $Feature = 'landlock') {
        $marker = Join-Path $TestDrive (New-Guid)
        $program = New-ShellProgram "echo ran> `"$marker`"", 'echo 1'
        $start = 'param($module, $program, $tiny, $marker, $data); Import-Module $module; ' +
            '$options = @{ TestPath = $tiny; TimeoutSeconds = 600 }; '
        Invoke-Without $Feature ([scriptblock]::Create($start + $Script)) $Module, $program, $tiny, $marker, "$PSScriptRoot/Data"
    }
}

Describe 'Where programs cannot be confined' {
    It 'nothing runs if the host cannot ask, without <_>' -ForEach 'landlock', 'seccomp' {
        $printed = Invoke-Unconfinable -Feature $_ {
            foreach ($call in { $program | Test-BufferSolution @options }, { Test-BufferSolution $program, $program @options -Quiet }) {
                try { & $call } catch { "$($_.FullyQualifiedErrorId): $_" }
            }

            Test-Path $marker
        }

        $printed | Should -HaveCount 3
        $printed[0, 1] | Should -BeLike 'ConsentRequired,*all of your files and the network*add -Force.'
        $printed[2] | Should -Be False
    }

    It 'a console whose input has ended counts as a host that cannot ask' {
        Skip-Emulator

        Invoke-Unconfinable {
            . "$data/../../../.build/Common.ps1"
            $call = "Import-Module '$($PSBoundParameters.module)'; " +
                "try { '$program' | Test-BufferSolution } catch { ''; `$_.Exception.ErrorId }"
            $shell, $words = $PowerShellCommand + '-NoProfile', '-Command', $call
            (@() | & $shell $words)[-1]
        } | Should -Be ConsentRequired
    }

    It 'one named program, -Force and -Unconfined need no question, and do not agree for later calls' {
        Invoke-Unconfinable {
            Test-BufferSolution $program @options -Quiet
            $program | Test-BufferSolution @options -Quiet -Force
            $program | Test-BufferSolution @options -Quiet -Unconfined
            try { $program | Test-BufferSolution @options -Quiet } catch { $_.Exception.ErrorId }
        } | Should -Be True, True, True, ConsentRequired
    }

    It 'a class is asked about once, No is the default, and only Yes is remembered' {
        Invoke-Unconfinable {
            Add-Type -Path "$data/AnsweringHost.cs"
            $asking = [AnsweringHost]::new()
            $runspace = [runspacefactory]::CreateRunspace($asking)
            $runspace.Open()
            foreach ($answer in '', 'No', 'Yes', 'No') {
                $asking.Answer = $answer
                $shell = [powershell]::Create()
                $shell.Runspace = $runspace
                $null = $shell.AddScript('param($m, $p, $o) Import-Module $m; $p, $p, $p | Test-BufferSolution @o')
                $results = $shell.AddArgument($module).AddArgument($program).AddArgument($options).Invoke()
                "$($asking.Asked.Count) $($results.Count) $(Test-Path $marker)"
            }
        } | Should -Be '1 0 False', '2 0 False', '3 3 True', '3 3 True'
    }
}

Describe 'On a Linux that refuses the listener' {
    It 'a class needs no question, and is still confined' {
        Skip-Unconfined
        $file = New-TestFile '' kept.txt
        $program = New-ShellProgram "chmod 700 '$file' || echo 1"

        Invoke-Without listener -ArgumentList $Module, $program, $tiny {
            Import-Module $args[0]
            $args[1] | Test-BufferSolution -TestPath $args[2] -TimeoutSeconds 600 -Quiet
        } | Should -Be True
    }
}
