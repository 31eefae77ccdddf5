BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The public surface' {
    It 'is the one in Data/Surface.txt' {
        $commands = Get-Command -Module BufferManager | Sort-Object Name
        $core = [BufferManager.BufferMap].Assembly
        $actual = @(
            foreach ($command in $commands) {
                "$command -> $($command.OutputType.Name)"
                foreach ($set in $command.ParameterSets) {
                    foreach ($parameter in $set.Parameters | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)) {
                        @(
                            "$command [$($set.Name)$(if ($set.IsDefault) { ', default' })] -$($parameter.Name) $($parameter.ParameterType)"
                            if ($parameter.IsMandatory) { 'mandatory' }
                            if ($parameter.Position -ge 0) { "position $($parameter.Position)" }
                            if ($parameter.ValueFromPipeline) { 'piped' }
                            $parameter.Aliases | ForEach-Object { "alias $_" }
                        ) -join ', '
                    }
                }
            }

            foreach ($line in 'Measure-BufferPolicy -Policy ', 'Measure-BufferPolicy -Format ', 'Expand-BufferSubmission -Layout ') {
                (TabExpansion2 $line $line.Length).CompletionMatches.ForEach{ $line + $_.CompletionText }
            }

            foreach ($type in $core.GetExportedTypes() | Sort-Object Name) {
                $type.GetProperties('Public, Instance, DeclaredOnly') | ForEach-Object {
                    "$type.$($_.Name) $($_.PropertyType)$(if ($_.GetSetMethod()) { ', writable' })"
                }
            }

            $core.GetType('BufferManager.ErrorIds').GetFields() | ForEach-Object { "error $($_.GetValue($null))" }
        )

        Compare-Object @(Get-Content "$PSScriptRoot/Data/Surface.txt") $actual -CaseSensitive |
            ForEach-Object { "$(if ($_.SideIndicator -eq '<=') { 'Gone' } else { 'New' }): $($_.InputObject)" } | Should -BeNullOrEmpty
    }

    It 'has each error id in the manual' {
        $documented = (Get-Content "$Root/docs/errors.md", "$Root/docs/input-format.md") -match '^\| `\w+`' -replace '^\| `(\w+)`.*', '$1'

        $promised = (Get-Content "$PSScriptRoot/Data/Surface.txt") -match '^error ' -replace '^error '
        $documented | Sort-Object | Should -Be ($promised | Sort-Object)
    }

    It 'has its types from the import on, before any cmdlet has run' {
        Invoke-NewProcess -ArgumentList $Module {
            Import-Module $args[0]
            [BufferManager.BufferMap]::Parse('31*0042').FindWindow(2).Start
        } | Should -Be 4
    }

    It 'comes from the build under test' {
        $isPortable = $env:BUFFERMANAGER_FRAMEWORK -eq 'netstandard2.0' -or $PSEdition -eq 'Desktop'
        $expected = if ($isPortable) { '.NETStandard,Version=v2.0' } else { '.NETCoreApp,Version=v8.0' }

        foreach ($type in [BufferManager.BufferMap], (Get-Command Find-FlushWindow).ImplementingType) {
            $type.Assembly.GetCustomAttributes([Runtime.Versioning.TargetFrameworkAttribute], $false).FrameworkName |
                Should -BeExactly $expected
        }
    }
}
