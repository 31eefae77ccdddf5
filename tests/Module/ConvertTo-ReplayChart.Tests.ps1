BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $results = Measure-BufferPolicy "$Examples/synthetic-trace.csv" -BufferCount 1024, 16, 128 -Policy All
    function Get-Element([string[]] $Svg, [string] $Name) { ([xml] ($Svg -join "`n")).GetElementsByTagName($Name) }
    function Get-Curve([string[]] $Svg) { Get-Element $Svg polyline | Where-Object { (-split $_.points).Count -eq 3 } }
}

Describe 'ConvertTo-ReplayChart' {
    It 'adds a plot of write transfers when the results have them, also from CSV' {
        $trace = 'Operation,StartBlock,BlockCount', 'W,0,4', 'W,10,4', 'R,20,4'
        $withWrites = $trace | Measure-BufferPolicy -BufferCount 4, 8, 16 -Policy Lru, Belady

        $svg = $withWrites | ConvertTo-ReplayChart

        (Get-Element $svg text).InnerText | Should -Contain 'Write transfers (lower is better)'
        Get-Curve $svg | Should -HaveCount 4
        $withWrites | ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-ReplayChart | Should -Be $svg
        "$($results | ConvertTo-ReplayChart)" | Should -Not -Match 'Write transfers'
    }

    It 'draws two lines for each policy, on a logarithmic axis, with a colour for each evictor and dashes for block by block' {
        $svg = $results | ConvertTo-ReplayChart

        $curves = Get-Curve $svg
        $curves | Should -HaveCount 20
        $curves.style -replace '.*stroke:([^;]*).*', '$1' | Sort-Object -Unique | Should -HaveCount 7
        $curves.style | Sort-Object -Unique | Should -HaveCount 10
        $curves.style -match 'dasharray' | Should -HaveCount 12
        $left, $middle, $right = [double[]] (-split $curves[0].points -replace ',.*')
        [Math]::Abs(($right - $middle) - ($middle - $left)) | Should -BeLessThan 0.01
        foreach ($text in $results.Policy + '1,024', 'synthetic-trace.csv: 2,000 requests') {
            (Get-Element $svg text).InnerText | Should -Contain $text
        }
    }

    It 'draws Belady in grey, on the hits alone' {
        $svg = Measure-BufferPolicy "$Examples/synthetic-trace.csv" -BufferCount 1024, 16, 128 -Policy Belady | ConvertTo-ReplayChart

        @(Get-Curve $svg).ForEach{ $_.style -like '*rgb(153,153,153)*' } | Should -Be @($true)
        (Get-Element $svg text).InnerText | Should -Contain 'Belady (bound)'
    }

    It 'puts the policy with more hits higher' {
        $two = $results | Where-Object Policy -In Fifo, Arc

        $fifo, $arc = (Get-Curve ($two | ConvertTo-ReplayChart))[0, 1].ForEach{ [double] ($_.points -replace '.*,') }

        ($arc -lt $fifo), ($two[1].Hits -gt $two[0].Hits) | Should -Be $true, $true
    }

    It 'draws the same from saved results and in any culture' {
        $results | Export-Clixml "$TestDrive/results.xml"
        $expected = $results | ConvertTo-ReplayChart
        $culture, [cultureinfo]::CurrentCulture = [cultureinfo]::CurrentCulture, 'de-DE'
        try { Import-Clixml "$TestDrive/results.xml" | ConvertTo-ReplayChart | Should -Be $expected }
        finally { [cultureinfo]::CurrentCulture = $culture }
        ConvertTo-ReplayChart ($results | ConvertTo-Csv | ConvertFrom-Csv) | Should -Be $expected
    }

    It 'mixes neither traces nor settings into one line' {
        $other = Measure-BufferPolicy (New-TestFile "0 4`n0 4") -BufferCount 1024, 16, 128 -Policy Lru
        $tuning = @{ Policy = 'FlushWindow'; AgingRate = 0; HitBonus = 9 }
        $tuned = Measure-BufferPolicy "$Examples/synthetic-trace.csv" -BufferCount 1024, 16, 128 @tuning

        $svg = $results + $other + $tuned + $results | ConvertTo-ReplayChart

        Get-Curve $svg | Should -HaveCount 24
        (Get-Element $svg text).InnerText | Should -Contain 'FlushWindow (2)'
    }

    It 'draws whole lines for settings that agree at one size' {
        $runs = 0, 2, 8 | ForEach-Object {
            Measure-BufferPolicy "$Examples/synthetic-trace.csv" -BufferCount 256, 1024, 1000000 -Policy FlushWindow -AgingRate $_
        }

        $runs[2].Hits | Should -Be $runs[5].Hits
        Get-Curve ($runs | ConvertTo-ReplayChart) | Should -HaveCount 6
    }

    It "keeps a file's name as text, in ASCII, for a single result" {
        $name = "<script>&a_{1}^{2}$([char] 0x416)$([char]::ConvertFromUtf32(0x1F600))"

        $svg = $results[0] | Select-Object *, @{ Name = 'Source'; Expression = { "$name$([char] 27)" } } -ExcludeProperty Source |
            ConvertTo-ReplayChart

        (Get-Element $svg text).InnerText | Should -Contain "$name\u001B: 2,000 requests"
        Get-Element $svg script | Should -BeNullOrEmpty
        $svg -match '[^ -~]' | Should -BeNullOrEmpty
    }

    It 'takes counts at their bounds, and refuses <Name> = <Value>' -ForEach @(
        @{ Name = 'Hits'; Value = -1 }, @{ Name = 'Hits'; Value = 2 }, @{ Name = 'Blocks'; Value = 0 }, @{ Name = 'Requests'; Value = 0 }
        @{ Name = 'BufferCount'; Value = 0 }, @{ Name = 'BufferCount'; Value = 2GB }, @{ Name = 'Transfers'; Value = 'x' }
    ) {
        $least = @{ Requests = 1; Blocks = 1; BufferCount = 1; Hits = 0; Transfers = 0 }
        $least, @{ Requests = 1; Blocks = 1; BufferCount = 2; Hits = 1; Transfers = 0 } | ConvertTo-ReplayChart | Out-String |
            Should -Match '1 request'

        $least[$Name] = $Value
        Assert-Refusal { $least | ConvertTo-ReplayChart } InvalidInputObject "*with its $Name.*"
    }

    It 'gives the whole path only of traces that have one name' {
        $paths = (New-TestFile '0 4' a/trace.txt), (New-TestFile '0 4' b/trace.txt), (New-TestFile '0 4' b/other.txt)

        $titles = (Get-Element (Measure-BufferPolicy $paths -BufferCount 4 | ConvertTo-ReplayChart) text).InnerText -like '*request'

        $titles | Should -Be ($paths[0], $paths[1], 'other.txt').ForEach{ "${_}: 1 request" }
    }

    It 'refuses what is no result, and gives no chart' {
        Assert-Refusal { $results + (New-BufferMap 1) | ConvertTo-ReplayChart } InvalidInputObject '*a result of Measure-BufferPolicy*'
    }
}
