BeforeAll {
    . "$PSScriptRoot/../Module/Setup.ps1"
    $manifest = Import-PowerShellDataFile "$Module/BufferManager.psd1"
    $package = & "$Root/.build/Package.ps1"
    $files = & {
        $archive = [IO.Compression.ZipFile]::OpenRead($package)
        $archive.Entries.FullName
        $archive.Dispose()
    }
}

Describe 'The manifest' {
    It 'is valid, and exports the cmdlets by name and nothing else' {
        $tested = Test-ModuleManifest "$Module/BufferManager.psd1"
        $cmdlets = (Get-Command Find-FlushWindow).ImplementingType.Assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" }

        $tested.ExportedCommands.Keys | Sort-Object | Should -Be ($cmdlets | Sort-Object)
        $tested.CompatiblePSEditions | Sort-Object | Should -Be Core, Desktop
        $tested.Tags -like 'PSEdition_*' | Should -Be PSEdition_Core, PSEdition_Desktop
        Get-Content "$Module/LICENSE" -TotalCount 1 | Should -BeExactly 'MIT License'
    }

    It 'has the release notes of its version from the changelog' {
        $notes = $manifest.PrivateData.PSData.ReleaseNotes -replace '\r'

        (Get-Content "$Root/CHANGELOG.md" -Raw).Contains("## $($manifest.ModuleVersion)`n`n$notes`n`n## ") | Should -BeTrue
    }

    It 'has the version of every assembly' {
        Get-ChildItem "$Module/bin" -Recurse -Filter BufferManager.* |
            ForEach-Object { [Reflection.AssemblyName]::GetAssemblyName($_).Version.ToString(3) } |
            Should -Be (@($manifest.ModuleVersion) * 9)
    }
}

Describe 'The package' {
    It 'is named by its version and holds only what users need' {
        Split-Path $package -Leaf | Should -BeExactly "BufferManager.$($manifest.ModuleVersion).nupkg"
        $files -notmatch '^(Examples/|_rels/|package/|\[Content_Types\])' | Sort-Object | Should -Be (@(
                'BufferManager.Format.ps1xml', 'BufferManager.nuspec', 'BufferManager.psd1',
                'BufferManager.psm1', 'LICENSE', 'THIRD-PARTY-NOTICES.txt'
                'bin/lib/BufferManager.Adapters.dll', 'bin/lib/ICSharpCode.SharpZipLib.dll', 'bin/lib/OxyPlot.dll', 'bin/lib/ZstdSharp.dll'
                'bin/net8.0/BufferManager.Analysis.dll', 'bin/net8.0/BufferManager.Commands.dll', 'bin/net8.0/BufferManager.Core.dll'
                'bin/netstandard2.0/BufferManager.Analysis.dll',
                'bin/netstandard2.0/BufferManager.Commands.dll', 'bin/netstandard2.0/BufferManager.Core.dll'
                'bin/net8.0/BufferManager.Grading.dll', 'bin/netstandard2.0/BufferManager.Grading.dll'
                'en-US/about_BufferManager.help.txt', 'en-US/BufferManager.Commands.dll-Help.xml'
                'Batch_Runs', 'Errors', 'Glossary', 'Grading', 'Input_Format', 'Judging', 'PostgreSQL', 'Problem',
                'Test_Data', 'Testing_Solutions', 'Traces' |
                    ForEach-Object { "en-US/about_BufferManager_$_.help.txt" }
            ) | Sort-Object)
    }

    It 'has symbols that do not name the folder it was built in' {
        $sources = foreach ($dll in Get-ChildItem "$Module/bin" -Recurse -Filter BufferManager.*) {
            $image = [Reflection.PortableExecutable.PEReader]::new([IO.MemoryStream]::new([IO.File]::ReadAllBytes($dll)))
            $embedded = $image.ReadDebugDirectory() | Where-Object Type -EQ EmbeddedPortablePdb
            $provider = $image.ReadEmbeddedPortablePdbDebugDirectoryData($embedded)
            $symbols = $provider.GetMetadataReader()
            foreach ($document in $symbols.Documents) { $symbols.GetString($symbols.GetDocument($document).Name) }
            $provider.Dispose()
        }

        $sources | Should -Contain 'src/BufferManager.Core/Solving/Solver.cs'
        $sources.Where{ [IO.Path]::IsPathRooted($_) } | Should -BeNullOrEmpty
    }

    It 'has help that fits the MAML schema' {
        $schemas = [Xml.Schema.XmlSchemaSet]::new()
        $schemas.XmlResolver = [Xml.XmlResolver]::FileSystemResolver
        $null = $schemas.Add([NullString]::Value, "$PSHOME/Schemas/PSMaml/Maml.xsd")
        $help = [xml] (Get-Content "$Module/en-US/BufferManager.Commands.dll-Help.xml" -Raw)
        $problems = [Collections.Generic.List[string]]::new()

        # The schemas describe a command, not the list around it, and predate the attribute 'aliases' that Get-Help reads.
        $help.SelectNodes('//*[@aliases]').RemoveAttribute('aliases')
        foreach ($command in $help.DocumentElement.ChildNodes) {
            $one = [xml] $command.OuterXml
            $one.Schemas.Add($schemas)
            $one.Validate({ $problems.Add($args[1].Message) })
        }

        $help.DocumentElement.ChildNodes | Should -HaveCount $manifest.CmdletsToExport.Count
        $problems | Select-Object -Unique | Should -BeNullOrEmpty
    }
}

Describe "The library's package" {
    It 'runs the C# example of the manual, in a program outside the checkout' {
        $example = [regex]::Match((Get-Content "$Root/docs/library.md" -Raw), '(?s)```csharp\n(.*?)```\s*```text\n(.*?)\n```').Groups
        $null = New-TestFile $example[1].Value app/Program.cs
        $project = New-TestFile -Name app/App.csproj @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <OutputType>Exe</OutputType>
    <ImplicitUsings>enable</ImplicitUsings>
    <UseAppHost>false</UseAppHost>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="BufferManager.Core" Version="$($manifest.ModuleVersion)" /></ItemGroup>
</Project>
"@

        # With a package folder of its own, an earlier build of the same version cannot stand in.
        Invoke-DotNet 'restore', $project, '--source', $Output, '--packages', "$TestDrive/packages", '--verbosity', 'quiet'
        Invoke-DotNet 'build', $project, '--no-restore', '--output', "$TestDrive/built", '--verbosity', 'quiet', '--tl:off', '--nologo'
        Push-Location $Examples
        try { Invoke-Program 'dotnet', "$TestDrive/built/App.dll" | Should -Be ($example[2].Value -split '\n') }
        finally { Pop-Location }
        Get-Content "$TestDrive/packages/buffermanager.core/*/lib/netstandard2.0/BufferManager.Core.xml" -Raw |
            Should -Match 'M:BufferManager.BufferPool.Set'
    }
}

Describe 'The API key' {
    BeforeAll {
        # Gives the key that would be sent. Nothing is uploaded, since these functions hide the real commands.
        function Get-SentKey([uri] $Uri, [string] $OtherKey) {
            function Get-PSResourceRepository { @{ Name = 'Target'; Uri = $Uri } }
            function Publish-PSResource([string] $NupkgPath, [string] $Repository, [string] $ApiKey) { $ApiKey }
            Use-Environment @{ PSGALLERY_API_KEY = 'gallery key'; NUGET_API_KEY = $OtherKey } {
                & "$Root/.build/Publish.ps1" $package Target 6>$null
            }
        }
    }

    It 'for <Uri> is the <Key>' -ForEach @(
        @{ Uri = 'https://www.powershellgallery.com/api/v2'; Key = 'gallery key' }
        @{ Uri = 'http://www.powershellgallery.com/api/v2'; Key = 'other key' }
        @{ Uri = 'https://127.0.0.1/www.powershellgallery.com'; Key = 'other key' }
    ) {
        Get-SentKey $Uri 'other key' | Should -BeExactly $Key
    }

    It "of the Gallery never stands in for another's" {
        { Get-SentKey 'https://127.0.0.1/nuget' } | Should -Throw 'Set NUGET_API_KEY*Gallery only.'
    }
}

Describe 'Publishing to a folder repository' {
    BeforeAll {
        # PSResourceGet keeps its list under XDG_DATA_HOME. Where it does not, the new name and the clean-up protect the user's.
        $name = "BufferManagerTest-$(New-Guid)"
        $feed, $saved, $data = 'feed', 'saved', 'data' | ForEach-Object { (New-Item "$TestDrive/$_" -ItemType Directory).FullName }
        $environment = @{ XDG_DATA_HOME = $data; NUGET_API_KEY = 'not-a-real-key' }
        $printed = Invoke-NewProcess -Environment $environment -ArgumentList "$Root/.build/Publish.ps1", $package, $name, $feed, $saved {
            param([string] $Publish, [string] $Package, [string] $Name, [string] $Feed, [string] $Saved)
            $ErrorActionPreference = 'Stop'
            $ProgressPreference = 'SilentlyContinue'
            Register-PSResourceRepository -Name $Name -Uri $Feed -Trusted
            try {
                & $Publish -Package $Package -Repository $Name -WhatIf
                "Packages after -WhatIf: $(@(Get-ChildItem $Feed).Count)"
                & $Publish -Package $Package -Repository $Name -Verbose
                (Find-PSResource -CommandName Find-FlushWindow -Repository $Name).ParentResource.Name | ForEach-Object { "By command: $_" }
                Save-PSResource BufferManager -Repository $Name -Path $Saved
            }
            finally { Unregister-PSResourceRepository -Name $Name }
        }
    }

    It 'uploads nothing under -WhatIf' {
        $printed -like "What if: *$(Split-Path $package -Leaf)*" | Should -HaveCount 1
        $printed | Should -Contain 'Packages after -WhatIf: 0'
    }

    It 'uploads that very package, and never prints the key' {
        (Get-ChildItem $feed | Get-FileHash).Hash | Should -Be (Get-FileHash $package).Hash
        $printed -like '*not-a-real-key*' | Should -BeNullOrEmpty
    }

    It 'lets the module be found by each of its commands' {
        $printed | Should -Contain 'By command: BufferManager'
        $manifest.PrivateData.PSData.Tags -like 'PSCommand_*' | Should -Be $manifest.CmdletsToExport.ForEach{ "PSCommand_$_" }
        $manifest.PrivateData.PSData.Tags -like 'PSCmdlet_*' | Should -Be $manifest.CmdletsToExport.ForEach{ "PSCmdlet_$_" }
        $manifest.PrivateData.PSData.Tags | Should -Contain PSIncludes_Cmdlet
    }

    It 'gives a module that reads zstd and draws while other versions of its libraries are loaded' {
        $libraries = 'ZstdSharp', 'OxyPlot', 'ICSharpCode.SharpZipLib'
        $projects = foreach ($library in $libraries) {
            $null = New-TestFile -Name "other/$library/$library.csproj" @'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><Version>99.0</Version></PropertyGroup>
</Project>
'@
            "<Project Path='$library/$library.csproj' />"
        }
        $solution = New-TestFile "<Solution>$projects</Solution>" other/All.slnx
        Invoke-DotNet 'build', $solution, '--configuration', 'Debug', '--verbosity', 'quiet', '--tl:off', '--nologo'
        $others = $libraries.ForEach{ "$TestDrive/other/$_/bin/Debug/net10.0/$_.dll" }
        [IO.File]::WriteAllBytes("$TestDrive/trace.zst", [Convert]::FromBase64String('KLUv/QRYIQAANyAxCk7kkQQ='))

        Invoke-NewProcess -ArgumentList ("$saved/BufferManager", "$TestDrive/trace.zst" + $others) {
            $args[2..4] | ForEach-Object { [Reflection.Assembly]::LoadFrom($_).GetName().Name }
            Import-Module $args[0]
            (Measure-BufferPolicy $args[1] -BufferCount 1, 2 | ConvertTo-ReplayChart) -match 'trace.zst: 1 request' -as [bool]
        } | Should -Be 'ZstdSharp', 'OxyPlot', 'ICSharpCode.SharpZipLib', 'True'
    }

    It 'gives a module that tests a solution' {
        Invoke-NewProcess -ArgumentList $saved {
            $examples = Join-Path (Import-Module "$args/BufferManager" -PassThru).ModuleBase Examples
            "$(Test-BufferSolution "$examples/solutions/right.ps1" -TestPath "$examples/cases" -TimeoutSeconds 600)"
        } | Should -BeExactly 'Accepted, 2 of 2 tests passed'
    }

    It 'gives a module that builds and tests a source file' {
        $source = New-TestFile (Get-Content "$Root/tests/Module/Data/Solutions/right.cs" -Raw) mine.cs

        Invoke-NewProcess -ArgumentList $saved, $source, $Sample {
            Import-Module "$($args[0])/BufferManager"
            "$(Test-BufferSolution $args[1] -TestPath $args[2] -TimeoutSeconds 600)"
        } | Should -BeExactly 'Accepted, 1 of 1 tests passed'
    }

    It 'gives a module that does the main job and has help by autoloading alone' {
        $answers = Invoke-NewProcess -ArgumentList $Sample, $saved {
            $env:PSModulePath = $args[1], "$PSHOME/Modules" -join [IO.Path]::PathSeparator
            Get-Content $args[0] | Read-BufferInput | Find-FlushWindow | ConvertTo-BufferOutput
            (Get-Help Find-FlushWindow).Synopsis
            (Get-Help about_BufferManager).Name
            (Get-Module BufferManager).ModuleBase
        }

        $answers |
            Should -Be '0', '', '36', (Get-Help Find-FlushWindow).Synopsis,
                'about_BufferManager', (Join-Path $saved BufferManager $manifest.ModuleVersion)
    }
}
