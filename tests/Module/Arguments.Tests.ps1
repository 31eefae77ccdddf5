# How arguments bind, in all cmdlets alike.
BeforeDiscovery {
    . "$PSScriptRoot/Setup.ps1"
    $numeric = foreach ($command in Get-Command -Module BufferManager) {
        $command.Parameters.Values | Where-Object { $_.Name -ne 'OutBuffer' -and "$($_.ParameterType)" -match '\b(int|long|double)\b' } |
            ForEach-Object { @{ Command = $command.Name; Parameter = $_.Name; IsList = $_.ParameterType.IsArray } }
    }
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $map = New-BufferMap '31*0042'
}

Describe 'Text with commas' {
    It 'is refused as a list in <Command> -<Parameter>' -ForEach $numeric {
        $advice = if ($IsList) { '*To pass a list, leave out the quotes*' } else { '*takes one number*' }
        foreach ($text in '2,3', '0,1', '8,1600', '1000,2000') {
            $arguments = @{ $Parameter = $text }

            { & $Command @arguments } | Should -Throw -ErrorId 'ParameterArgumentTransformationError,*' -ExpectedMessage $advice
        }
    }

    It 'is refused as the first argument and inside a list' {
        { $map | Find-FlushWindow '2,3' } | Should -Throw '*is not a number*'
        { $map | Find-FlushWindow 1, '2,3' } | Should -Throw '*is not a number*'
    }

    It 'may have thousands separators' {
        $outcome = Get-Outcome { New-BufferMap -BufferCount '128,256' | Find-FlushWindow '1,000' }

        $outcome.Output.BufferCount, $outcome.Output.BlockCount | Should -Be 128256, 1000
        $outcome.Warnings | Should -BeNullOrEmpty
    }

    It 'gets a warning if it can be one number or a list: <_>' -ForEach @(
        { ($map | Find-FlushWindow '128,256').BlockCount }
        { ($map | ConvertTo-BufferInput -K '128,256' -SingleCase)[0] -replace '^7 ' }
        { ('5' | Measure-BufferPolicy -BufferCount '128,256' -Policy Lru).BufferCount }
    ) {
        $outcome = Get-Outcome $_

        $outcome.Output | Should -Be 128256
        $outcome.Warnings.Message | Should -Be "The text '128,256' is read as one number, 128256. To pass a list, leave out the quotes."
    }
}

Describe 'Two numbers as the first arguments' {
    It 'are refused by <_>, with advice to use -Map' -ForEach 'Find-FlushWindow', 'Show-BufferMap', 'ConvertTo-BufferInput' {
        $name = $_

        { & $name '3100042' 2 } | Should -Throw '*-Map*'
        { $map | & $name 3 2 } | Should -Throw '*-Map*'
    }
}

Describe 'A list that contains itself' {
    It 'gives an error in <_>' -ForEach @(
        { New-BufferMap -State $list }, { Find-FlushWindow 1 -Map $list }, { Read-BufferInput -InputObject $list }
        { Edit-BufferMap $map -Window $list -State 1 }, { ConvertTo-BufferOutput $list }, { @{ Path = $list } | Read-BufferInput }
    ) {
        $list = [Collections.ArrayList]::new()
        $null = $list.Add($list), $list.Add($list)

        Assert-Refusal $_ InvalidInputObject '*contains itself*'
    }

    It 'is not confused with a list that holds another list twice' {
        $inner = '1', '2'

        (New-BufferMap -State $inner, $inner).State | Should -BeExactly '1212'
    }
}

Describe 'A character outside the basic plane' {
    BeforeAll { $emoji = [char]::ConvertFromUtf32(0x1F600) }

    It 'is quoted whole' {
        Assert-Refusal { New-BufferMap "12$emoji" } InvalidState "*found '$emoji' (U+1F600)*"
        Assert-Refusal { '3 1', "12$emoji" | Read-BufferInput } InvalidState "*found '$emoji' (U+1F600)*"
    }

    It 'is not split where a long quote is cut' {
        Assert-Refusal { Edit-BufferMap $map -Start 1 -State ('a' * 39 + $emoji) } InvalidState "Found '$('a' * 39)...';*"
    }
}

Describe 'The cmdlets' {
    It 'take the pool as their first argument' {
        Show-BufferMap $map | Should -Be ($map | Show-BufferMap)
        Show-BufferMap $map 2 -Width 30 | Should -Be ($map | Show-BufferMap 2 -Width 30)
        ConvertTo-BufferInput $map 2 -SingleCase | Should -Be '7 2', '31*0042'
    }

    It 'complete <_> to states' -ForEach 'Edit-BufferMap -State ', 'New-BufferMap -State ', 'New-BufferMap ' {
        (TabExpansion2 $_ $_.Length).CompletionMatches.CompletionText -join '' | Should -BeExactly "0123456789'*'"
    }
}

Describe 'A list that is <Kind>' -ForEach @(
    @{ Kind = 'from .Where{}'; Make = { , $args[0].Where{ $true } } }
    @{ Kind = 'deserialised'; Make = { Copy-Serialised $args[0] } }
    @{ Kind = 'generic'; Make = { , [Collections.Generic.List[object]]::new($args[0]) } }
) {
    It 'is taken for requests, as an argument and piped whole' {
        $requests = & $Make @(Read-BufferInput $Sample)

        (Find-FlushWindow -Map $requests).Start | Should -Be 0, 36
        (Find-FlushWindow $requests).Start | Should -Be 0, 36
        (, $requests | Find-FlushWindow).Start | Should -Be 0, 36
    }

    It 'is taken for lines, files, states and windows' {
        (Read-BufferInput -InputObject (& $Make @('2 1', '94'))).Map.State | Should -BeExactly '94'
        (Read-BufferInput -InputObject (& $Make @(Get-Item $Sample))).Case | Should -Be 1, 2
        (New-BufferMap (& $Make @('31', '*'))).State | Should -BeExactly '31*'
        $windows = & $Make @($map | Find-FlushWindow 2 -Top 2)
        , $windows | ConvertTo-BufferOutput | Should -Be '4', '', '1'
        ConvertTo-BufferOutput $windows | Should -Be '4', '', '1'
        (Edit-BufferMap $map -Window $windows -State 9).State | Should -BeExactly '99*9942'
    }
}
