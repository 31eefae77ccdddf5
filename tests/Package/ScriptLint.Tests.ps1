Describe 'The check that scripts suit Windows PowerShell 5.1' {
    BeforeAll { $check = "$PSScriptRoot/../../.build/Find-ScriptProblem.ps1" }

    It 'finds <_>, and only when asked' -ForEach @(
        '$a ? 1 : 2', '"$($a ? 1 : 2)"', '$a ?? 1', 'a && b', '"`e[0m"', '$IsWindows',
        'a -Parallel {}', "'`u{E9}'", '[short] 1', 'Join-Path a b c'
    ) {
        & $check -Text $_ -Desktop | Should -BeLike '1: Windows PowerShell 5.1 *'
        & $check -Text $_ | Should -BeNullOrEmpty
    }

    It 'finds a parse error in any script' {
        & $check -Text "'fine'`nif (" | Select-Object -First 1 | Should -BeLike '2: *'
    }
}
