# Each of these releases wrote the files in its folder of Data. Never write them again with a later one.
BeforeDiscovery {
    $loaders = @{
        clixml = { Import-Clixml -LiteralPath $args[0] }
        csv    = { Import-Csv -LiteralPath $args[0] }
        json   = { Get-Content -LiteralPath $args[0] -Raw | ConvertFrom-Json | ForEach-Object { $_ } }
    }
    $forms = foreach ($release in '1.1.0', '1.2.0', '1.3.0') {
        $loaders.Keys | ForEach-Object { @{ Release = $release; Extension = $_; Load = $loaders[$_] } }
    }
}

BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'What release <Release> saved as <Extension>' -ForEach $forms {
    BeforeAll { function Import-Saved([string] $Name) { & $Load "$PSScriptRoot/Data/$Release/$Name.$Extension" } }

    It 'has a request that is solved and written' {
        $request = Import-Saved request

        ($request | Find-FlushWindow).End | Should -Be 2
        $request | ConvertTo-BufferInput -SingleCase | Should -Be '7 2', '00*1042'
    }

    It 'has a <Name> with all its states' -ForEach @(
        @{ Name = 'map'; State = '00*1042'; Start = 1 }
        @{ Name = 'pool'; State = '50*1042'; Start = 4 }
    ) {
        $saved = Import-Saved $Name

        ($saved | New-BufferMap).State | Should -BeExactly $State
        ($saved | Find-FlushWindow 2).Start | Should -Be $Start
    }

    It 'has a window that is written and applied' {
        $window = Import-Saved window

        $window | ConvertTo-BufferOutput | Should -BeExactly '1'
        (New-BufferMap '00*1042' | Edit-BufferMap -Window $window -State 9).State | Should -BeExactly '99*1042'
    }

    It 'has replay results that give the chart of the same replay today' {
        $today = '0 4', '8 2', '0 4', '2 4' | Measure-BufferPolicy -BufferCount 4, 8 -Policy Lru, ArcWindow
        $saved = Import-Saved results

        $saved.Transfers | Should -Be 5, 4, 3, 3
        $saved | ConvertTo-ReplayChart | Should -Be ($today | ConvertTo-ReplayChart)
    }
}

Describe 'The ten policies and the bound that release 1.2.0 saved as <Extension>' -ForEach $forms.Where{ $_.Release -eq '1.2.0' } {
    It 'give the counts and the chart of the same replay today' {
        $today = '0 4', '8 2', '0 4', '2 4' | Measure-BufferPolicy -BufferCount 4, 8 -Policy All, Belady
        $saved = & $Load "$PSScriptRoot/Data/1.2.0/policies.$Extension"

        $saved.ForEach{ "$($_.Policy) $($_.Hits) $($_.WinsOn)" } | Should -Be $today.ForEach{ "$($_.Policy) $($_.Hits) $($_.WinsOn)" }
        $saved | ConvertTo-ReplayChart | Should -Be ($today | ConvertTo-ReplayChart)
    }
}

Describe 'The write-backs that release 1.3.0 saved as <Extension>' -ForEach $forms.Where{ $_.Release -eq '1.3.0' } {
    It 'give the counts and the chart of the same replay today' {
        $today = 'Operation,StartBlock,BlockCount', 'W,0,4', 'R,1,1', 'R,10,2' |
            Measure-BufferPolicy -BufferCount 4, 8 -Policy FlushWindow, Lru, Belady
        $saved = & $Load "$PSScriptRoot/Data/1.3.0/writes.$Extension"

        $saved.ForEach{ "$($_.WriteBacks) $($_.WriteTransfers) $($_.DirtyAtEnd)" } |
            Should -Be '2 1 2', '2 2 2', '  ', '0 0 4', '0 0 4', '  '
        $saved | ConvertTo-ReplayChart | Should -Be ($today | ConvertTo-ReplayChart)
    }
}
