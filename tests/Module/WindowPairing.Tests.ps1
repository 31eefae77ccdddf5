# Which windows Show-BufferMap and Edit-BufferMap apply to which input. Each result is written as the states after
# locking the windows, and for Show-BufferMap it is worked out from the captions.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $path = New-TestFile "3`n`n6 2`n009999`n`n6 2`n990099`n`n6 2`n999900`n" three-cases.in
    $r = Read-BufferInput $path
    $w = $r | Find-FlushWindow
    $onMap = New-BufferMap '900999' | Find-FlushWindow 2

    function Copy-Saved($Value) {
        $Value | Export-Clixml "$TestDrive/saved.xml"
        Import-Clixml "$TestDrive/saved.xml"
    }

    function Invoke-Pairing([string] $Way, $Targets, $Windows) {
        if ($Way -like '*Clixml') { $Windows = Copy-Saved $Windows }
        $outcome = Get-Outcome {
            switch -Wildcard ($Way) {
                'Edit, argument*' { ($Targets | Edit-BufferMap -Window $Windows -State *).State }
                'Edit, piped*' { ($Windows | Edit-BufferMap $Targets -State *).State }
                'Show*' { $Targets | Show-BufferMap -Window $Windows -Width 80 }
            }
        }

        $outcome.Errors | Should -BeNullOrEmpty
        $states = $outcome.Output
        if ($Way -like 'Show*') {
            $index = -1
            $cells = @($Targets).ForEach{ , "$(if ($_.Map) { $_.Map } else { $_ })".ToCharArray() }
            switch -Regex ($outcome.Output) {
                '^6 buffers' { $index++ }
                'buffers (\d)-(\d)' { foreach ($buffer in [int] $Matches[1]..[int] $Matches[2]) { $cells[$index][$buffer - 1] = '*' } }
            }
            $states = $cells.ForEach{ -join $_ }
        }

        [pscustomobject] @{ States = "$states"; Warnings = @($outcome.Warnings.ForEach{ "$_" }) }
    }
}

Describe '<Way>' -ForEach @(
    'Edit, argument', 'Edit, piped', 'Edit, argument from Clixml', 'Edit, piped from Clixml', 'Show', 'Show from Clixml' |
        ForEach-Object { @{ Way = $_ } }
) {
    It '<Row>' -ForEach @(
        @{ Row = 'gives one map all windows'; Targets = { $r[0].Map }; Windows = { $w[1, 2] }; States = '00****' }
        @{ Row = 'gives several maps the windows of one case'; Targets = { $r.Map }; Windows = { $w[0] }; States = '**9999 **0099 **9900' }
        @{
            Row = 'gives several maps the windows of several cases, with one warning'; Targets = { $r.Map }; Windows = { $w[0, 1] }
            States = '****99 ****99 ****00'; Warning = 'The windows answer 2 cases, but a map has no case*'
        }
        @{ Row = 'gives several requests their own windows'; Targets = { $r }; Windows = { $w }; States = '**9999 99**99 9999**' }
        @{
            Row = 'leaves a request alone that has none among several cases'
            Targets = { $r }
            Windows = { $w[0, 2] }
            States = '**9999 990099 9999**'
        }
        @{
            Row = 'gives the window of one case to its own request only'; Targets = { $r }; Windows = { $w[1] }
            States = '009999 99**99 999900'
            EditWarning = 'The windows of case 2 of *three-cases.in were not applied to the other requests.*.Map*'
        }
        @{ Row = 'gives one request its own window among several cases'; Targets = { $r[1] }; Windows = { $w }; States = '99**99' }
        @{ Row = 'gives one request its only window'; Targets = { $r[1] }; Windows = { $w[1] }; States = '99**99' }
        @{
            Row = 'gives one request the window of one other case, with a warning'; Targets = { $r[1] }; Windows = { $w[0] }
            States = '**0099'; Warning = '*case 1 of *three-cases.in*case 2 of *three-cases.in.'
        }
        @{
            Row = 'warns if several requests get no window'; Targets = { $r[0, 1] }; Windows = { $w[2] }
            States = '009999 990099'; Warning = 'No window was applied. The windows belong to case 3 of *'
        }
        @{
            Row = 'warns if one request gets none of several cases'; Targets = { $r[0] }; Windows = { $w[1, 2] }
            States = '009999'; Warning = 'No window was applied.*case 2 of * and 1 more case,*'
        }
    ) {
        $expected = @($Warning; if ($Way -like 'Edit*') { $EditWarning }) -ne $null

        $result = Invoke-Pairing $Way (& $Targets) (& $Windows)

        $result.States | Should -BeExactly $States
        $result.Warnings.Count | Should -Be $expected.Count
        "$($result.Warnings)" | Should -BeLike "$expected"
    }

    It 'gives every request a window that was found on a map, unless it was saved' {
        $result = Invoke-Pairing $Way $r $onMap

        if ($Way -like '*Clixml') {
            $result.States | Should -BeExactly '009999 990099 999900'
            "$($result.Warnings)" | Should -BeLike 'No window was applied.*'
        }
        else {
            $result.States | Should -BeExactly '0**999 9**099 9**900'
            $result.Warnings | Should -BeNullOrEmpty
        }
    }

    It 'tells cases apart by their file too' {
        $others = Read-BufferInput (New-TestFile "6 2`n009999"), (New-TestFile "6 2`n900999")

        (Invoke-Pairing $Way $others ($others | Find-FlushWindow)).States | Should -BeExactly '**9999 9**999'
    }
}

Describe 'Windows' {
    It 'of a request and of its edited map are both set in that request' {
        $request = Read-BufferInput (New-TestFile "4 2`n0099`n")
        $first = $request | Find-FlushWindow
        $second = $request | Edit-BufferMap -Window $first -State * | Find-FlushWindow 2

        $outcome = Get-Outcome { $request | Edit-BufferMap -Window $first, $second -State * }

        $outcome.Output.State | Should -BeExactly '****'
        $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'of the sample are marked only in the case that has one' {
        $requests = Read-BufferInput $Sample

        @($requests | Show-BufferMap -Window ($requests | Find-FlushWindow | Where-Object Found)) -like 'Window for*' | Should -HaveCount 1
    }

    It 'of case 1 of piped text are not taken for windows of a map' {
        $requests = '2 1', '09', '2 1', '90' | Read-BufferInput

        ($requests | Edit-BufferMap -Window $requests[0].FindWindow() -State * -WarningAction Ignore).State | Should -Be '*9', '90'
    }

    It 'find their requests when a file on a PowerShell drive is read in another way' {
        $null = New-PSDrive Cases FileSystem (Split-Path $path)
        $piped = Get-Content Cases:/three-cases.in | Read-BufferInput

        $piped.Source | Should -Be $path, $path, $path
        ($piped | Edit-BufferMap -Window (Read-BufferInput Cases:/three-cases.in | Find-FlushWindow) -State *).State |
            Should -Be '**9999', '99**99', '9999**'
    }
}
