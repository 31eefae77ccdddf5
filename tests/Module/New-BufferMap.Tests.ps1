BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-BufferMap' {
    It 'counts the kinds of buffer' {
        $map = New-BufferMap '31*0042'

        $map.BufferCount, $map.FreeCount, $map.OccupiedCount, $map.LockedCount, "$map" | Should -Be 7, 2, 4, 1, '31*0042'
    }

    It 'makes <State> of <Make>' -ForEach @(
        @{ State = '0042'; Make = { New-BufferMap '0042' } }
        @{ State = '0042'; Make = { New-BufferMap 0042 } }
        @{ State = '0000'; Make = { New-BufferMap -State 0000 } }
        @{ State = '1234567890123456789012345678901234567890'; Make = { New-BufferMap 1234567890123456789012345678901234567890 } }
        @{ State = '31*0'; Make = { New-BufferMap 31*0 } }
        @{ State = '31*0'; Make = { New-BufferMap 3, 1, '*', 0 } }
        @{ State = '31*0'; Make = { 3, 1, '*', 0 | New-BufferMap } }
        @{ State = '31*0'; Make = { '31*0'.ToCharArray() | New-BufferMap } }
        @{ State = '31*042'; Make = { '31 ', '', "*0`r`n42" | New-BufferMap } }
        @{ State = '000'; Make = { New-BufferMap -BufferCount 3 } }
        @{ State = '***'; Make = { New-BufferMap -BufferCount 3 -Random -LockedRatio 1 } }
        @{ State = '000'; Make = { New-BufferMap -BufferCount 3 -Random -FreeRatio 1 } }
    ) {
        (& $Make).State | Should -BeExactly $State
    }

    It 'makes the same map of a seed in every build and release' {
        (New-BufferMap -BufferCount 40 -Random -Seed 7 -FreeRatio 0.25 -LockedRatio 0.125).State | Should -BeExactly '4*74402005*2361140341*0443*9895*9079*300'
    }

    It 'tells the seed that it chose' {
        $outcome = Get-Outcome { New-BufferMap -BufferCount 99 -Random -Verbose }

        (New-BufferMap -BufferCount 99 -Random -Seed ("$($outcome.Verbose)" -replace '\D')).State | Should -BeExactly $outcome.Output.State
    }

    It 'gives <Id> and no map for <Make>' -ForEach @(
        @{ Id = 'InvalidState'; Make = { 1, 10, 2, 11 | New-BufferMap } }
        @{ Id = 'InvalidState'; Make = { New-BufferMap 1, 10 } }
        @{ Id = 'InvalidState'; Make = { New-BufferMap 1e3 } }
        @{ Id = 'InvalidState'; Make = { New-BufferMap 0x10 } }
        @{ Id = 'InvalidState'; Make = { New-BufferMap '12x' } }
        @{ Id = 'SpaceInStates'; Make = { New-BufferMap '1 2' } }
        @{ Id = 'EmptyMap'; Make = { New-BufferMap '' } }
        @{ Id = 'InvalidInputObject'; Make = { 1, $null, 2 | New-BufferMap } }
        @{ Id = 'InvalidRatio'; Make = { New-BufferMap -BufferCount 3 -Random -FreeRatio 0.6 -LockedRatio 0.6 } }
    ) {
        Assert-Refusal $Make $Id
    }
}
