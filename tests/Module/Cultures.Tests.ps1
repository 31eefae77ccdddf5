BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function Get-AllText([cultureinfo] $Culture) {
        $before = [cultureinfo]::CurrentCulture
        [cultureinfo]::CurrentCulture = $Culture
        try {
            $outcome = Get-Outcome {
                $map = New-BufferMap -BufferCount 12345 -Random -Seed -5 -LockedRatio 0.001 -Verbose
                $map | ConvertTo-BufferInput 1000, 9000 | Read-BufferInput -OutVariable requests |
                    Find-FlushWindow -OutVariable windows | ConvertTo-BufferOutput
                $requests, $windows.Reason
                $map | Show-BufferMap 1000 -Width 70
                $map | Edit-BufferMap -Start -1 -State 1
                'TITLE', '2', '1234 1,5', '2000 1', '1' | Read-BufferInput -Verbose
                1.5 | New-BufferMap
                'BUFFERID,USAGECOUNT,ISDIRTY,PINNING_BACKENDS', '2,3,TRUE,0' | ConvertFrom-Csv | ConvertFrom-PgBufferCache
                @{ BUFFERID = 1; USAGECOUNT = 2.0; ISDIRTY = $false; PINNING_BACKENDS = 0 } | ConvertFrom-PgBufferCache
                Measure-BufferPolicy "$Examples/synthetic-trace.csv" -BufferCount 1024 -Policy FLUSHWINDOW, lru
            }
            $everything = $outcome.Output + $outcome.Errors + $outcome.Warnings + $outcome.Verbose
            ($everything | ForEach-Object { $_ } | Where-Object { $_ }).ForEach('ToString')
        }
        finally { [cultureinfo]::CurrentCulture = $before }
    }
}

Describe 'Results and messages' {
    It 'are the same in <_>' -ForEach 'tr-TR', 'de-DE', 'ar-SA', 'sv-SE' {
        $expected = Get-AllText ([cultureinfo]::InvariantCulture)

        $expected | Should -Contain 'Case 2: 9,000 blocks into 12,345 buffers'
        [string]::Equals((Get-AllText $_) -join "`n", $expected -join "`n") |
            Should -BeTrue -Because (Compare-Object (Get-AllText $_) $expected | Out-String)
    }
}
