BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Paths given to <Name>' -ForEach @(
    @{ Name = 'Read-BufferInput'; Content = "1 1`n4`n"; Options = @{} }
    @{ Name = 'Measure-BufferPolicy'; Content = "1 1`n"; Options = @{ BufferCount = 4; Policy = 'Lru' } }
) {
    BeforeAll {
        $a, $b, $bracketed = 'a.in', 'b.in', '[a].in' | ForEach-Object { New-TestFile $Content "set/$_" }
        $folder = Split-Path $a
        Push-Location $folder
    }

    AfterAll { Pop-Location }

    It 'resolve from the current location, with wildcards' {
        (& $Name b.in, ../set/?.in @Options).Source | Should -Be $b, $a, $b
    }

    It 'resolve on a PSDrive' {
        $null = New-PSDrive Cases FileSystem $folder
        (& $Name Cases:/a.in @Options).Source | Should -Be $a
    }

    It 'resolve ~' {
        $provider = Get-PSProvider FileSystem
        $provider.Home, $before = $folder, $provider.Home
        try { (& $Name ~/a.in @Options).Source, (& $Name -LiteralPath ~/b.in @Options).Source | Should -Be $a, $b }
        finally { $provider.Home = $before }
    }

    It 'say that text is not a path, wherever its line end is: <Place>' -ForEach @(
        @{ Place = 'first'; Text = "`n1 1`n*" }
        @{ Place = 'inside'; Text = "1 1`r0" }
        @{ Place = 'last'; Text = "1 1`n" }
    ) {
        # Text with a star is a pattern, and reaches the error without a folder before it.
        Assert-Refusal { & $Name -Path $Text @Options } PathNotFound '*it has line ends, so it seems to be text*'
    }

    It 'take brackets literally in -LiteralPath and piped files, and as a pattern in -Path' {
        (& $Name -LiteralPath '[a].in' @Options).Source | Should -Be $bracketed
        (Get-ChildItem | & $Name @Options).Source | Should -Be (Get-ChildItem).FullName
        (& $Name '[a].in' @Options).Source | Should -Be $a
    }

    It 'give one <Id> for <Bad>, and the other files run' -ForEach @(
        @{ Bad = 'missing.in'; Id = 'PathNotFound'; Category = 'ObjectNotFound' }
        @{ Bad = '*.none'; Id = 'PathNotFound'; Category = 'ObjectNotFound' }
        @{ Bad = 'NoSuchDrive:/a.in'; Id = 'PathNotFound'; Category = 'ObjectNotFound' }
        @{ Bad = '..'; Id = 'PathIsFolder'; Category = 'InvalidArgument' }
        @{ Bad = 'Env:PATH'; Id = 'NotFileSystemPath'; Category = 'InvalidArgument' }
    ) {
        foreach ($paths in @{ Path = 'a.in', $Bad, 'b.in' }, @{ LiteralPath = 'a.in', $Bad, 'b.in' }) {
            $outcome = Get-Outcome { & $Name @paths @Options }

            $outcome.Ids | Should -BeExactly $Id
            $outcome.Errors.CategoryInfo.Category | Should -Be $Category
            $outcome.Output.Source | Should -Be $a, $b
        }
    }

    It 'give one error for a file that cannot be opened' {
        $exclusive = [IO.File]::Open($a, 'Open', 'ReadWrite', 'None')
        try { $outcome = Get-Outcome { & $Name a.in, b.in @Options } }
        finally { $exclusive.Dispose() }

        $outcome.Ids | Should -BeExactly FileUnreadable
        $outcome.Output.Source | Should -Be $b
    }

    It 'stop at the first error under -ErrorAction Stop' {
        $sources = [Collections.Generic.List[string]]::new()

        { & $Name a.in, missing.in, b.in @Options -ErrorAction Stop | ForEach-Object { $sources.Add($_.Source) } } |
            Should -Throw -ErrorId 'PathNotFound,*'

        $sources | Should -Be $a
    }

    It 'may name a file that is open for writing' {
        $writer = [IO.File]::Open($a, 'Append', 'Write', 'Read')
        try { (& $Name a.in @Options).Source | Should -Be $a }
        finally { $writer.Dispose() }
    }

    It 'may name a pipe' {
        $pipe = New-NamedPipe
        $writer = Start-Runspace -ArgumentList $pipe, $Content {
            $file = [IO.StreamWriter]::new([IO.File]::Open($args[0], 'Open', 'Write', 'ReadWrite'))
            $file.Write($args[1])
            $file.Dispose()
        }

        (& $Name $pipe @Options).Source | Should -Be $pipe

        $writer.Shell.Dispose()
    }
}
