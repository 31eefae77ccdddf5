# A new parameter must not make a short form ambiguous that a script may use.
BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The shortest form of each parameter of Test-BufferSolution' {
    It 'is -<Short> for -<Name>' -ForEach @(
        @{ Short = 'Pa'; Name = 'Path' }
        @{ Short = 'L'; Name = 'LiteralPath' }
        @{ Short = 'I'; Name = 'Interpreter' }
        @{ Short = 'Si'; Name = 'SingleCase' }
        @{ Short = 'A'; Name = 'AnyForm' }
        @{ Short = 'Ti'; Name = 'TimeoutSeconds' }
        @{ Short = 'M'; Name = 'MemoryLimit' }
        @{ Short = 'Te'; Name = 'TestPath' }
        @{ Short = 'Se'; Name = 'Seed' }
        @{ Short = 'Q'; Name = 'Quiet' }
        @{ Short = 'U'; Name = 'Unconfined' }
    ) {
        (Get-Command Test-BufferSolution).ResolveParameter($Short).Name | Should -BeExactly $Name
    }

    It 'works in a command' {
        $tiny = New-TestFile "1 1`n0`n"
        $interpreter = $PowerShellCommand + '-NoProfile', '-File'

        $result = Test-BufferSolution (New-TestFile '1' one.ps1) -I $interpreter -Ti 600 -Si -Te $tiny

        "$result", $result.SingleCase | Should -Be 'Accepted, 1 of 1 tests passed', $true
    }
}
