BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Show-BufferMap' {
    It 'draws a request with its window' {
        '24 3', '31*0042999*1111999999010' | Read-BufferInput | Show-BufferMap -Width 25 | Should -BeExactly @(
            '24 buffers: 4 free, 18'
            'occupied, 2 locked'
            'Window for 3 blocks:'
            'buffers 22-24, cost 1, 1'
            'to flush'
            ''
            ' 1 |31*0042999*111199999|'
            '21 |9010|'
            '     ^^^'
            ''
            '|0| free'
            '|123456789| worthiness'
            '|*| locked   ^ window'
        )
    }

    It 'says why there is no window' {
        '1*1' | Show-BufferMap 2 -Width 79 | Should -Contain 'No window for 2 blocks. The longest unlocked run is 1 buffer.'
    }

    It 'draws a map with no K without a window' {
        Show-BufferMap -Map '1*1' -Width 79 |
            Should -Be '3 buffers: 0 free, 2 occupied, 1 locked', '', '1 |1*1|', '', '|0| free   |123456789| worthiness   |*| locked'
    }

    It 'fits millions of buffers on one screen, with the window' {
        $lines = New-BufferMap -BufferCount 5000000 -Random -Seed ($SeedOffset + 1) -LockedRatio 0.00001 | Show-BufferMap 8 -Width 79

        $lines.Count | Should -BeLessOrEqual 23
        $lines | Where-Object Length -GT 79 | Should -BeNullOrEmpty
        $lines -match "^[ ']+\^" | Should -HaveCount 1
    }

    It 'takes 79 columns in a host that has no screen' {
        $lines = Wait-Output (Start-Runspace { New-BufferMap -BufferCount 5000000 | Show-BufferMap })

        $lines | Should -Be (New-BufferMap -BufferCount 5000000 | Show-BufferMap -Width 79)
        "$lines" | Should -Not -Be "$(New-BufferMap -BufferCount 5000000 | Show-BufferMap -Width 80)"
    }

    It 'fits a terminal and has colour there, unless NO_COLOR or $PSStyle says otherwise' {
        if ($OnWindows -or (uname) -ne 'Linux' -or -not (Get-Command script -ErrorAction Ignore)) {
            Set-ItResult -Skipped -Because "util-linux's script makes the terminal"
        }
        $test = New-TestFile -Name terminal.ps1 {
            Import-Module $args[0]
            $style = Get-Variable PSStyle -ValueOnly
            function Test-Colour { (Show-BufferMap -Map '1*' | Out-String).Contains("$([char] 27)[38;5;") }
            $style.OutputRendering, $env:NO_COLOR = 'Ansi', $null
            $seen = @((New-BufferMap -BufferCount 99 | Show-BufferMap | Measure-Object Length -Maximum).Maximum -in 30..43; Test-Colour)
            $env:NO_COLOR = 1
            $seen += Test-Colour
            $style.OutputRendering, $env:NO_COLOR = 'PlainText', $null
            Set-Content $args[1] ($seen + (Test-Colour))
        }
        $words = ($PowerShellCommand + '-NoProfile', '-File', $test, $Module, "$TestDrive/seen.txt").ForEach{ "'$_'" }

        $null = Use-Environment @{ TERM = 'xterm'; NO_COLOR = $null } { '' | script -qec "stty cols 44 rows 24; $words" /dev/null }

        Get-Content "$TestDrive/seen.txt" | Should -Be True, True, False, False
    }

    It 'prints just its lines, with no escape codes, when redirected' {
        $lines = Read-BufferInput $Sample | Show-BufferMap -Width 79
        $lines > "$TestDrive/picture.txt"
        $printed = Invoke-NewProcess { Import-Module $args[0]; Read-BufferInput $args[1] | Show-BufferMap -Width 79 } $Module, $Sample

        $lines -match '[^ -~]' | Should -BeNullOrEmpty
        Get-Content "$TestDrive/picture.txt" | Should -BeExactly $lines
        $printed | Should -BeExactly $lines
    }
}

Describe 'Show-BufferMap, with unusual or wrong input' {
    BeforeAll { $map = New-BufferMap '31*0042' }

    It 'marks all windows that it is given' {
        $picture = Show-BufferMap $map -Window ($map | Find-FlushWindow 2 -Top 2) -Width 60

        $picture -like 'Window for*' |
            Should -Be 'Window for 2 blocks: buffers 4-5, cost 0, 0 to flush', 'Window for 2 blocks: buffers 1-2, cost 4, 2 to flush'
        $picture | Should -Contain '   ^^ ^^'
        Assert-Refusal { Show-BufferMap $map -Window ('12' | Find-FlushWindow 1) } WindowFromOtherPool
    }

    It 'shows each window of a file on its own case' {
        $requests = Read-BufferInput $Sample

        $requests | Show-BufferMap -Window ($requests | Find-FlushWindow) | Should -Be ($requests | Show-BufferMap)
    }

    It 'gives one error that names Show-BufferMap -Window' {
        Assert-Refusal { $map | Find-FlushWindow 1, 2 | Show-BufferMap } InvalidInputObject '*Show-BufferMap $map -Window*'
    }

    It 'warns once that the lines of a file are each a pool, in <_>' -ForEach 'Find-FlushWindow', 'Show-BufferMap' {
        $name, $path = $_, (New-TestFile "99999999900`n00999999999`n999`n")

        $commands = { Get-Content $path | & $name 4 },
            { & $name 4 -Map (Get-Content $path) },
            { Get-Content $path -ReadCount 0 | & $name 4 }
        foreach ($command in $commands) {
            (Get-Outcome $command).Warnings.ForEach{ $_ -like '*each line is taken as a pool*New-BufferMap*' } | Should -Be @($true)
        }
        (Get-Outcome { Get-Content $path -Raw | & $name 4; '12', '34' | & $name 4 }).Warnings | Should -BeNullOrEmpty
    }
}
