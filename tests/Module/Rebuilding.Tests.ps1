BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'A build' {
    It 'replaces a module that a PowerShell has imported, which goes on working' {
        $printed = Invoke-NewProcess -ArgumentList "$Root/.build/Common.ps1", $Module, $TestDrive {
            . $args[0]
            $ErrorActionPreference, $WarningPreference, $Output, $copy = 'Stop', 'SilentlyContinue', $args[2], "$($args[2])/BufferManager"
            Copy-Folder $args[1] $copy
            Import-Module $copy
            Set-Content "$copy/bin/net8.0/stale.txt" ''

            Copy-Folder $args[1] $copy

            (Test-Path "$copy/bin/net8.0/stale.txt", "$copy/bin/net8.0/BufferManager.Core.dll") + ('910' | Find-FlushWindow 1).Start
        }

        $printed | Should -Be 'False', 'True', '3'
    }
}
