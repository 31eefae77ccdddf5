BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Get-Table([object[]] $Item) { ($Item | Out-String -Width 120 -Stream) -replace '\s+', ' ' -replace '^ | $' -match '\w' }
}

Describe 'The default table' {
    It 'of windows shows the answers under their source' {
        Get-Table (Read-BufferInput $Sample | Find-FlushWindow) | Select-Object -Last 3 | Should -Be @(
            'Case BufferCount BlockCount Start End Cost Reason'
            '1 100 53 0 0 The longest unlocked run is 52 buffers.'
            '2 100 10 36 45 33'
        )
        (Get-Table (Read-BufferInput $Sample | Find-FlushWindow))[0] | Should -BeLike 'Source:*'
    }

    It 'of maps and requests shows only the first states' {
        Get-Table (New-BufferMap -BufferCount 1000000) | Should -Be 'BufferCount FreeCount OccupiedCount LockedCount State', "1000000 1000000 0 0 $('0' * 28)..."
        Get-Table ('3 2', '0*3' | Read-BufferInput) | Should -Be 'Case BufferCount BlockCount Map', '1 3 2 0*3'
    }

    It 'of a replay says which policy won' {
        $trace = (0, 4), (1, 1), (10, 2), (0, 1) | ForEach-Object { @{ StartBlock = $_[0]; BlockCount = $_[1] } }

        (Get-Table ($trace | Measure-BufferPolicy -BufferCount 4, 64)) -replace '[\d.,]+ ?%', '%' | Should -Be @(
            'BufferCount Policy HitRatio Reads Transfers Wins on'
            '4 FlushWindow % 2 2 hits, transfers'
            '4 Lru % 3 4'
            '64 FlushWindow % 2 2 (tie)'
            '64 Lru % 2 2 (tie)'
        )
    }
}
