BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $make = {
        $request = '7 2', '00*1042' | Read-BufferInput
        $request, $request.Map, ($request | Find-FlushWindow)
    }
}

Describe 'Objects that came through <Way>' -ForEach @(
    @{
        Way = 'Start-Job'
        Fetch = {
            Start-Job -ScriptBlock ([scriptblock]::Create("Import-Module `$args[0]; $make")) -ArgumentList $Module |
                Receive-Job -Wait -AutoRemoveJob
        }
    }
    @{ Way = 'Export-Clixml'; Fetch = { & $make | Export-Clixml "$TestDrive/all.xml"; Import-Clixml "$TestDrive/all.xml" } }
    @{
        Way = 'the depth of remoting'
        Fetch = {
            & $make | ForEach-Object {
                [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_, 1))
            }
        }
    }
    @{ Way = 'a file that version 1.0.0 exported'; Fetch = { Import-Clixml "$PSScriptRoot/Data/1.0.0.clixml" } }
    @{ Way = 'JSON'; Fetch = { & $make | ConvertTo-Json | ConvertFrom-Json } }
) {
    BeforeAll { $request, $map, $window = & $Fetch }

    It 'are property bags' {
        $request, $map, $window | Should -BeOfType ([Management.Automation.PSCustomObject])
    }

    It 'are solved' {
        ($request | Find-FlushWindow).End, ($map | Find-FlushWindow 3).End, (Find-FlushWindow 1 -Map $request.Map).End | Should -Be 2, 6, 1
    }

    It 'are written' {
        $request | ConvertTo-BufferInput -SingleCase | Should -Be '7 2', '00*1042'
        $map | ConvertTo-BufferInput 3 -SingleCase | Should -Be '7 3', '00*1042'
        $window | ConvertTo-BufferOutput | Should -BeExactly '1'
    }

    It 'are edited, copied and drawn' {
        ($map | Edit-BufferMap -Window $window -State 9).State | Should -BeExactly '99*1042'
        ($map | New-BufferMap).State | Should -BeExactly '00*1042'
        $request | Show-BufferMap -Width 60 | Should -Be ('00*1042' | Show-BufferMap 2 -Width 60)
    }
}

Describe 'Batches' {
    It 'keep the source and case of a request that is sent into a job' {
        $windows = Read-BufferInput $Sample | Start-Job { Import-Module $using:Module; $input | Find-FlushWindow } |
            Receive-Job -Wait -AutoRemoveJob

        $windows.ForEach{ "$($_.Source) $($_.Case) $($_.Start)" } | Should -Be "$Sample 1 0", "$Sample 2 36"
    }

    It 'give the same answers in parallel as in turn' {
        $paths = 1..12 | ForEach-Object {
            $map = New-BufferMap -BufferCount 30000 -Random -Seed ($SeedOffset + $_) -LockedRatio 0.002
            New-TestFile (($map | ConvertTo-BufferInput 3, 40, 900, 9000) -join "`n")
        }

        $runs = $paths | ForEach-Object { Start-Runspace { Read-BufferInput $args[0] | Find-FlushWindow } $_ }
        $parallel = $runs | ForEach-Object { $_.Shell.EndInvoke($_.Running); $_.Shell.Dispose() }

        $parallel | Should -HaveCount 48
        $parallel | Sort-Object Source, Case | ConvertTo-Csv |
            Should -Be (Read-BufferInput $paths | Find-FlushWindow | Sort-Object Source, Case | ConvertTo-Csv)
    }
}
