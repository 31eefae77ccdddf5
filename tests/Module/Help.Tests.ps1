BeforeDiscovery {
    $root = "$PSScriptRoot/../.."
    $cmdlets = (Import-PowerShellDataFile "$root/module/BufferManager.psd1").CmdletsToExport

    # A block marked 'powershell' is run. Commands that need a server or the Gallery are marked 'console'.
    $blocks = foreach ($page in Get-Item "$root/README.md", "$root/docs/*.md") {
        foreach ($block in [regex]::Matches((Get-Content $page -Raw), '(?s)```powershell\n(.*?)```(?:\s*```text\n(.*?)```)?')) {
            @{
                Page = $page.Name
                Code = $block.Groups[1].Value
                FirstLine = $block.Groups[1].Value.Split("`n")[0]
                Shown = $block.Groups[2].Value
            }
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Copy-Item $Examples "$TestDrive/Examples" -Recurse
    Push-Location "$TestDrive/Examples"
    $expectations = & "$PSScriptRoot/Data/HelpExamples.ps1"

    # A busy machine must not turn a verdict into a timeout.
    $PSDefaultParameterValues = $PSDefaultParameterValues + @{ 'Test-BufferSolution:TimeoutSeconds' = 600 }

    function Invoke-Example([string] $Code) {
        $Code | Should -Not -BeNullOrEmpty
        $outcome = Get-Outcome ([scriptblock]::Create($Code))
        $outcome.Errors + $outcome.Warnings | Should -BeNullOrEmpty
        $outcome.Output
    }

    function Hide-Measurement([string] $Text) { $Text -replace '(?m)^(Time|Memory): .*', '$1' }

    function Get-Word([string] $Text) { -split ($Text -replace '(?m)^\s*Source: .*$') -join ' ' }
}

AfterAll { Pop-Location }

Describe 'The help of <_>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
    }

    It 'has a synopsis, a description, inputs and its output type' {
        $help.Synopsis | Should -Match '^[A-Z].*\.$'
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.inputTypes.inputType.type.name | Should -Not -BeNullOrEmpty
        $help.returnValues.returnValue.type.name | Should -Be $command.OutputType.Name
    }

    It 'points to topics of the manual that exist' {
        $topics = @($help.relatedLinks.navigationLink.linkText) -like 'about_*'

        $topics | Should -Contain about_BufferManager_Errors
        $topics | Where-Object { -not (Test-Path "$Module/en-US/$_.help.txt") } | Should -BeNullOrEmpty
    }

    It 'describes every parameter' {
        $described = $help.parameters.parameter | Where-Object { $_.description.Text -match '\w' }

        $described.name | Sort-Object |
            Should -Be ($command.Parameters.Keys.Where{ $_ -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object)
    }

    It 'has examples that give what is expected of them' {
        $expected = $expectations[$command.Name]
        $help.examples.example | Should -Not -BeNullOrEmpty
        $titles = foreach ($example in $help.examples.example) {
            $title = $example.title -replace '^-+ Example \d+: | -+$'
            $example.code | Should -Match $command.Name
            $expected.Keys | Should -Contain $title -Because 'each example needs a check in Data/HelpExamples.ps1'

            $result = @(Invoke-Example $example.code)

            & $expected[$title]
            $title
        }

        $expected.Keys | Sort-Object | Should -Be ($titles | Sort-Object)
    }
}

Describe 'about_BufferManager' {
    It 'names every cmdlet and has examples that run' {
        $topic = Get-Help about_BufferManager | Select-Object -First 1

        foreach ($name in (Get-Command -Module BufferManager).Name) { $topic | Should -Match $name }
        Invoke-Example ([regex]::Matches($topic, '(?<=PS> ).*Find-FlushWindow.*').Value -join "`n") |
            Out-String -Width 120 | Should -Match '36 +45'
    }
}

Describe 'The topic made of <Page>' -ForEach @(
    @{ Page = 'batch-runs.md'; Name = 'Batch_Runs' }, @{ Page = 'errors.md'; Name = 'Errors' },
    @{ Page = 'input-format.md'; Name = 'Input_Format' }
    @{ Page = 'glossary.md'; Name = 'Glossary' }, @{ Page = 'judging.md'; Name = 'Judging' }
    @{ Page = 'postgresql.md'; Name = 'PostgreSQL' }, @{ Page = 'problem.md'; Name = 'Problem' }
    @{ Page = 'traces.md'; Name = 'Traces' }, @{ Page = 'solutions.md'; Name = 'Testing_Solutions' }
    @{ Page = 'grading.md'; Name = 'Grading' }, @{ Page = 'test-data.md'; Name = 'Test_Data' }
) {
    BeforeAll { $topic = "$(Get-Help "about_BufferManager_$Name" | Select-Object -First 1)" }

    It 'has every word of the page' {
        $text = (Get-Content "$Root/docs/$Page" -Raw -Encoding UTF8) -replace '(?m)^```\w*|\]\([^)]*\)|^\|.*\n\|---'
        $words = [regex]::Matches($topic, '\w+').Value

        [regex]::Matches($text, '\w+').Value | Select-Object -Unique | Where-Object { $_ -notin $words } | Should -BeNullOrEmpty
    }

    It 'fits 80 columns, but for commands, and has no table left as Markdown' {
        $code = Get-Content "$Root/docs/$Page" -Encoding UTF8

        ($topic -split '\r?\n').Where{ $_.Length -gt 79 -and $_.Substring(8) -notin $code } | Should -BeNullOrEmpty
        $topic | Should -Not -Match '\|---'
    }

    It 'is named in about_BufferManager' {
        Get-Help about_BufferManager | Select-Object -First 1 | Should -Match "about_BufferManager_$Name"
    }
}

Describe 'The scripts in Examples' {
    It 'each have their written help' {
        foreach ($script in Get-ChildItem $Examples -Filter *.ps1) {
            (Get-Help $script.FullName).description.Text | Should -Not -BeNullOrEmpty -Because $script.Name
        }
    }
}

Describe 'The manual' {
    It 'runs as shown in <Page>: <FirstLine>' -ForEach $blocks {
        if ($Code -match 'Test-BufferSolution .*\.cpp' -and -not (Test-Installed g++)) {
            Set-ItResult -Skipped -Because 'g++ is not installed'
        }

        $printed = Invoke-Example $Code | Out-String -Width 120

        if ($Shown) { Get-Word (Hide-Measurement $printed) | Should -BeExactly (Get-Word (Hide-Measurement $Shown)) }
    }
}

Describe 'The sample solution <Name>' -ForEach @{ Name = 'right.cpp'; Command = 'g++' }, @{ Name = 'right.py'; Command = 'python3' } {
    It 'is accepted' {
        if (-not (Test-Installed $Command)) { Set-ItResult -Skipped -Because "$Command is not installed" }

        "$(Test-BufferSolution "solutions/$Name")" | Should -BeExactly 'Accepted, 30 of 30 tests passed'
    }
}
