BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Edit-BufferMap' {
    It 'gives a new map and leaves the old one' {
        $map = New-BufferMap '31*0042'

        $edited = $map | Edit-BufferMap -Start 2 -Count 3 -State 7

        $edited.State, $edited.LockedCount, $edited.FreeCount, $map.State | Should -Be '3777042', 0, 1, '31*0042'
    }

    It 'sets one buffer by default' {
        (Edit-BufferMap -Map '123' -Start 3 -State *).State | Should -BeExactly '12*'
    }

    It 'serves a series of requests' {
        $map = New-BufferMap '31*00420015'
        $starts = foreach ($blocks in 2, 3, 2) {
            $window = $map | Find-FlushWindow $blocks
            $map = $map | Edit-BufferMap -Window $window -State '*'
            $window.Start
        }

        $starts | Should -Be 4, 8, 1
        $map.State | Should -BeExactly '*****42***5'
    }

    It 'refuses <Count> buffers from <Start>' -ForEach @(
        @{ Start = 0; Count = 1 }, @{ Start = 4; Count = 1 }, @{ Start = 3; Count = 2 },
        @{ Start = 1; Count = 0 }, @{ Start = 2; Count = [int]::MaxValue }
    ) {
        Assert-Refusal { '123' | Edit-BufferMap -Start $Start -Count $Count -State 0 } RangeOutsidePool '*whose buffers are 1 to 3.'
    }

    It 'refuses a window that was not found, or is from another pool' {
        $missing = '1*3' | Find-FlushWindow 2
        Assert-Refusal { '1*3' | Edit-BufferMap -Window $missing -State 0 } WindowNotFound '*longest unlocked run is 1 buffer.'
        Assert-Refusal { '123' | Edit-BufferMap -Window ('1234' | Find-FlushWindow 2) -State 0 } WindowFromOtherPool
    }

    It 'refuses a saved window that was not found and has no reason' {
        $missing = @{ Start = 0; BlockCount = 2; BufferCount = 3 }
        Assert-Refusal { '123' | Edit-BufferMap -Window $missing -State 0 } WindowNotFound '*nothing to set. '
    }

    It 'refuses the state <_>' -ForEach 'x', 10, '**' {
        $state = $_
        Assert-Refusal { '123' | Edit-BufferMap -Start 1 -State $state } InvalidState
    }
}

Describe 'Edit-BufferMap, with unusual or wrong input' {
    BeforeAll { $map = New-BufferMap '31*0042' }

    It 'sets piped windows in one map' {
        ($map | Find-FlushWindow 2 -Top 2 | Edit-BufferMap $map -State *).State | Should -BeExactly '*****42'
        Assert-Refusal { $map | Find-FlushWindow 2, 9 | Edit-BufferMap -Map $map -State * } WindowNotFound
        Assert-Refusal { $map | Find-FlushWindow 1, 2 | Edit-BufferMap -State * } InvalidInputObject '*with -Map*'
    }

    It 'describes a wrong window by its value or its type: <Found>' -ForEach @(
        @{ Value = 'abc'; Found = "the text 'abc'" }
        @{ Value = 5; Found = 'the number 5' }
        @{ Value = [version] '1.0'; Found = 'an object of type System.Version' }
        @{ Value = @($null); Found = '$null' }
    ) {
        Assert-Refusal { Edit-BufferMap $map -Window $Value -State 1 } InvalidInputObject "Found $Found; expected a window*"
    }
}
