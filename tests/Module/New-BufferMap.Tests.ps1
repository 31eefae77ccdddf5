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
        (New-BufferMap -BufferCount 40 -Random -Seed 7 -FreeRatio 0.25 -LockedRatio 0.125).State |
            Should -BeExactly '4*74402005*2361140341*0443*9895*9079*300'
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

Describe 'New-BufferMap, with unusual or wrong input' {
    BeforeAll { $map = New-BufferMap '31*0042' }

    It 'keeps what has been typed of a state when it is completed' {
        (TabExpansion2 'New-BufferMap 31' 16).CompletionMatches.CompletionText | Should -BeExactly '31'
    }

    It 'makes maps that are equal when their states are' {
        $fromRows = @{ bufferid = 1; usagecount = 2; isdirty = 'f'; pinning_backends = 0 } | ConvertFrom-PgBufferCache

        ($map -eq (New-BufferMap '31*0042')), ($fromRows -eq (New-BufferMap 3)),
            ($map -eq (New-BufferMap '31*0043')), ($map -eq (New-BufferMap '31*00420')) |
            Should -Be $true, $true, $false, $false
        @{ $fromRows = 'found' }[(New-BufferMap 3)] | Should -BeExactly found
    }

    It 'gives one error that names Get-Content FILE | New-BufferMap' {
        Assert-Refusal { Get-Item (New-TestFile '31*0'), $Sample | New-BufferMap } InvalidInputObject '*Get-Content FILE | New-BufferMap*'
    }

    It 'points from the name of a file to the cmdlets that read one' {
        Assert-Refusal { Find-FlushWindow three-cases.in } InvalidState "*found 't'*Read-BufferInput*"
        Assert-Refusal { New-BufferMap 01.txt } InvalidState '*Get-Content FILE | New-BufferMap*'
        Assert-Refusal { New-BufferMap "1.5`n2" } InvalidState '*0 to 9, or `*.'
        Assert-Refusal { New-BufferMap 12x4 } InvalidState '*0 to 9, or `*.'
    }
}
