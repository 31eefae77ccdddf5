BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Find-FlushWindow' {
    It 'answers the sample, with flat objects' {
        (Get-Content $Sample | Read-BufferInput | Find-FlushWindow | ConvertTo-Csv -NoTypeInformation) -replace '"' | Should -Be @(
            'Source,Case,BufferCount,BlockCount,Found,Start,End,Cost,FlushCount,Reason'
            "$Sample,1,100,53,False,0,0,,0,The longest unlocked run is 52 buffers."
            "$Sample,2,100,10,True,36,45,33,8,"
        )
    }

    It 'takes <Shape>' -ForEach @(
        @{ Shape = 'a piped map'; Find = { New-BufferMap '3100*42' | Find-FlushWindow 2 } }
        @{ Shape = 'piped state text'; Find = { '3100*42' | Find-FlushWindow -K 2 } }
        @{ Shape = 'a map by -Map'; Find = { Find-FlushWindow -Map (New-BufferMap '3100*42') -BlockCount 2 } }
        @{ Shape = 'digits by -Map, with their leading zero'; Find = { Find-FlushWindow 2 -Map 0100 } }
        @{ Shape = 'a request by -Map'; Find = { Find-FlushWindow -Map ('7 2', '3100*42' | Read-BufferInput) } }
        @{ Shape = 'a request with another K'; Find = { '7 5', '3100*42' | Read-BufferInput | Find-FlushWindow 2 } }
    ) {
        $window = & $Find

        "$window", $window.End, $window.Cost, $window.Case | Should -Be 3, 4, 0, 1
    }

    It 'answers each pool for each K' {
        '310', '9*1' | Find-FlushWindow 1, 2 | ForEach-Object Start | Should -Be 3, 2, 3, 0
        Find-FlushWindow 1, 2 -Map '310', '9*1' | ForEach-Object Start | Should -Be 3, 2, 3, 0
    }

    It 'says when the pool is too small' {
        ('12' | Find-FlushWindow 3).Reason | Should -BeExactly 'The pool is too small: it has 2 buffers.'
    }

    It 'gives the best windows that do not overlap' {
        '5100122*33' | Find-FlushWindow 2 -Top 9 | ForEach-Object { "$($_.Start):$($_.Cost)" } | Should -Be '3:0', '5:3', '1:6', '9:6'
        ('1*1' | Find-FlushWindow 2 -Top 9).Found | Should -Be $false
    }

    It 'admits only aligned starts' {
        '900911111' | Find-FlushWindow 2 -Alignment 3 -Top 2 | ForEach-Object Start | Should -Be 7, 1
        ('*11*' | Find-FlushWindow 2 -Alignment 2).Reason | Should -BeLike '*aligned to 2.'
    }

    It 'keeps the whole window in a range, aligned from buffer 1' {
        ('0011900' | Find-FlushWindow 2 -FirstBuffer 2 -LastBuffer 6).Start | Should -Be 2
        ('0011900' | Find-FlushWindow 2 -FirstBuffer 2 -LastBuffer 6 -Alignment 2 -Top 9).Start | Should -Be 3, 5
        ('0011900' | Find-FlushWindow 2 -FirstBuffer 3 -LastBuffer 99).Start | Should -Be 6
        { '0011900' | Find-FlushWindow 2 -FirstBuffer 3 -LastBuffer 2 } | Should -Throw -ErrorId 'RangeOutsidePool,*'
    }

    It 'agrees with a plain search on the loaded build' {
        foreach ($seed in 1..20) {
            $map = New-BufferMap -BufferCount (37 * $seed) -Random -Seed ($SeedOffset + $seed) -LockedRatio 0.02
            $best, $start = [int]::MaxValue, 0
            foreach ($window in [regex]::Matches($map.State, "(?=(\d{$seed}))")) {
                $cost = [Linq.Enumerable]::Sum([int[]] $window.Groups[1].Value.ToCharArray())
                if ($cost -lt $best) { $best, $start = $cost, ($window.Index + 1) }
            }

            ($map | ConvertTo-BufferInput $seed | Read-BufferInput | Find-FlushWindow).Start | Should -Be $start
        }
    }

    It 'reports <Id> and goes on' -ForEach @(
        @{ Id = 'BlockCountRequired'; Bad = '123' }
        @{ Id = 'InvalidState'; Bad = '1x3' }
        @{ Id = 'InvalidInputObject'; Bad = 123 }
        @{ Id = 'InvalidInputObject'; Bad = [datetime] 0 }
        @{ Id = 'InvalidInputObject'; Bad = [pscustomobject] @{ BufferCount = 4; State = '42' } }
    ) {
        $outcome = Get-Outcome { $Bad, ('1 1', '4' | Read-BufferInput) | Find-FlushWindow }

        $outcome.Ids | Should -BeExactly $Id
        $outcome.Output.Cost | Should -Be 4
    }

    It 'refuses a -<_> of 0' -ForEach 'BlockCount', 'Top', 'Alignment' {
        $zero = @{ $_ = 0 }
        { '1' | Find-FlushWindow @zero } | Should -Throw -ErrorId 'ParameterArgumentValidationError,*'
    }
}

Describe 'Find-FlushWindow, with unusual or wrong input' {
    BeforeAll { $map = New-BufferMap '31*0042' }

    It 'binds its arguments in <_>' -ForEach @(
        'Find-FlushWindow $map 2', 'Find-FlushWindow $map -K 2', 'Find-FlushWindow -K 2 "9190042"', "Find-FlushWindow '31*0042' 2"
        'Find-FlushWindow $map.ToPool() 2', 'Find-FlushWindow (Copy-Serialised $map) 2',
        'Find-FlushWindow 2 -Map $map', '$map | Find-FlushWindow 2'
        '$map | Find-FlushWindow "2"', '$map | Find-FlushWindow (Write-Output "2")'
        '$map | Find-FlushWindow (Write-Output 2.0)', '$map | Find-FlushWindow @("2")'
    ) {
        (& ([scriptblock]::Create($_))).Start | Should -Be 4
    }

    It 'takes several pools as the first argument' {
        (Find-FlushWindow $map, '*11' 2).Start | Should -Be 4, 2
    }

    It 'refuses a K of 0 as a K, not as a pool' {
        { $map | Find-FlushWindow 0 } | Should -Throw -ErrorId 'ParameterArgumentValidationError,*'
    }

    It "finds the map in a request, and in a script's own object with a Map and a BlockCount" {
        ('7 2', '31*0042' | Read-BufferInput | New-BufferMap).State | Should -BeExactly '31*0042'
        ($map, $map.ToPool() | ForEach-Object { [pscustomobject] @{ Map = $_; BlockCount = 2 } } | Find-FlushWindow).Start | Should -Be 4, 4
    }

    It 'refuses a map that was saved as only the name of its type' {
        Assert-Refusal { @{ Map = 'BufferManager.BufferMap'; BlockCount = 2 } | Find-FlushWindow } InvalidInputObject '*no State*'
    }

    It 'makes no map of the blank lines that end a file' {
        $outcome = Get-Outcome { Get-Content (New-TestFile "31*0042`n`n `n") | Find-FlushWindow 2 }

        $outcome.Output.Start | Should -Be 4
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'gives one error that names <Names>: <Command>' -ForEach @(
        @{ Command = { Import-Csv "$Examples/buffercache.csv" | Find-FlushWindow 4 }; Names = 'ConvertFrom-PgBufferCache' }
        @{ Command = { Get-Item $Sample, $Sample | Find-FlushWindow }; Names = 'Read-BufferInput' }
        @{ Command = { 1..5 | Find-FlushWindow 2 }; Names = 'New-BufferMap' }
    ) {
        Assert-Refusal $Command InvalidInputObject "*$Names*"
    }

    It 'asks only for -BlockCount when a map has no K' {
        Assert-Refusal { $map | Find-FlushWindow } BlockCountRequired 'A map has no K, the number of blocks to read. Give -BlockCount.'
    }

    It 'points from the lines of a contest file to Read-BufferInput' {
        Assert-Refusal { Get-Content "$Examples/cases/single.in" | Find-FlushWindow 2 } SpaceInStates '*Read-BufferInput*'
    }

    It 'refuses a wrong item in a list of maps, and answers the others' {
        $outcome = Get-Outcome { Find-FlushWindow 2 -Map @($null, $map, @{ State = '919'; Note = $null }, @{ Other = 1 }) }

        $outcome.Ids, $outcome.Output.Start | Should -Be 'InvalidInputObject InvalidInputObject', (4, 1)
    }
}
