# Writes the module's MAML help. The words come from docs/reference, one page a cmdlet, and the syntax from the cmdlets.
using namespace System.Management.Automation
using namespace System.Xml.Linq
param([string] $Module, [string] $Pages)

$ErrorActionPreference = 'Stop'
$namespaces = @{
    msh     = 'http://msh'
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}

function New-Element([string] $Name, [object[]] $Content, [Collections.IDictionary] $Attributes = @{}) {
    $prefix, $localName = $Name -split ':'
    $element = [XElement]::new([XName]::Get($localName, $namespaces[$prefix]))
    foreach ($key in $Attributes.Keys) { $element.SetAttributeValue($key, $Attributes[$key]) }
    foreach ($item in $Content) { if ($null -ne $item) { $element.Add($item.psobject.BaseObject) } }
    $element
}

# The text under each heading of one level, by heading.
function Split-Section([string] $Text, [string] $Marks) {
    $sections = [ordered] @{}
    foreach ($match in [regex]::Matches($Text, "(?ms)^$Marks (.+?)\r?\n(.*?)(?=^$Marks |\z)")) {
        $sections[$match.Groups[1].Value] = $match.Groups[2].Value.Trim()
    }
    $sections
}

function New-Paragraph([string] $Text, [string] $Parent = 'maml:description') {
    $paragraphs = $Text.Trim() -split '(?:\r?\n){2,}'
    New-Element $Parent @($paragraphs | ForEach-Object { New-Element maml:para ($_ -replace '`' -replace '\s+', ' ') })
}

function New-Parameter([CommandParameterInfo] $Parameter, [string] $Text, [Cmdlet] $Defaults) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $default = $Parameter.IsMandatory ? $null : $Defaults.($Parameter.Name)
    $ways = @(if ($Parameter.ValueFromPipeline) { 'ByValue' }; if ($Parameter.ValueFromPipelineByPropertyName) { 'ByPropertyName' })
    New-Element command:parameter @(
        New-Element maml:name $Parameter.Name
        New-Paragraph $Text
        if ($type -ne [switch]) {
            New-Element command:parameterValue $type.Name ([ordered] @{ required = $true; variableLength = $type.IsArray })
        }
        New-Element dev:type (New-Element maml:name $type.Name), (New-Element maml:uri)
        New-Element dev:defaultValue ($null -eq $default ? 'None' : $default -join ', ')
    ) ([ordered] @{
            required       = $Parameter.IsMandatory
            variableLength = $type.IsArray
            globbing       = [bool] $Parameter.Attributes.Where{ $_ -is [SupportsWildcardsAttribute] }
            pipelineInput  = $ways ? "True ($($ways -join ', '))" : 'False'
            position       = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
            aliases        = $Parameter.Aliases ? $Parameter.Aliases -join ', ' : 'none'
        })
}

function New-TypeList([string] $Name, [string] $Text) {
    New-Element "${Name}s" @(
        foreach ($type in (Split-Section $Text '###').GetEnumerator()) {
            New-Element $Name (New-Element dev:type (New-Element maml:name $type.Key), (New-Element maml:uri)), (New-Paragraph $type.Value)
        }
    )
}

function New-Example([int] $Number, [string] $Title, [string] $Text) {
    $null, $code, $remarks = $Text -split '```(?:powershell)?'
    New-Element command:example @(
        New-Element maml:title "--- Example ${Number}: $Title ---"
        New-Element dev:code $code.Trim()
        # Get-Help puts no blank line between examples, so the empty paragraph does.
        New-Element dev:remarks (@((New-Paragraph $remarks).Elements()) + (New-Element maml:para))
    )
}

function New-CommandHelp([CmdletInfo] $Command) {
    $page = Get-Content -LiteralPath "$Pages/$Command.md" -Raw
    $sections = Split-Section $page '##'
    $texts = Split-Section $sections.Parameters '###'
    $defaults = $Command.ImplementingType::new()
    $parameters = $Command.ParameterSets.Parameters | Where-Object Name -NotIn ([Cmdlet]::CommonParameters)
    if ($odd = Compare-Object @($texts.Keys) @($parameters.Name -replace '^', '-' | Select-Object -Unique)) {
        throw "$Command.md and the cmdlet disagree on the parameter $($odd.InputObject)."
    }

    $number = 0
    New-Element command:command @(
        New-Element command:details @(
            New-Element command:name $Command.Name
            New-Paragraph ($page -split '(?:\r?\n){2,}')[1]
            New-Paragraph $Command.Module.Copyright maml:copyright
            New-Element command:verb $Command.Verb
            New-Element command:noun $Command.Noun
            New-Element dev:version "$($Command.Module.Version)"
        )
        New-Paragraph $sections.Description
        New-Element command:syntax @(
            foreach ($set in $Command.ParameterSets) {
                New-Element command:syntaxItem @(
                    New-Element maml:name $Command.Name
                    $set.Parameters | Where-Object Name -In $parameters.Name |
                        ForEach-Object { New-Parameter $_ $texts["-$($_.Name)"] $defaults }
                )
            }
        )
        New-Element command:parameters @(
            $parameters | Sort-Object Name -Unique | ForEach-Object { New-Parameter $_ $texts["-$($_.Name)"] $defaults }
        )
        New-TypeList command:inputType $sections.Inputs
        New-TypeList command:returnValue $sections.Outputs
        New-Element command:terminatingErrors
        New-Element command:nonTerminatingErrors
        $alert = 'Get-Help about_BufferManager explains the problem, lists the topics of the manual ' +
            'and says where the sample files of the examples are.'
        New-Element maml:alertSet (New-Paragraph $alert maml:alert)
        New-Element command:examples @(
            (Split-Section $sections.Examples '###').GetEnumerator() | ForEach-Object { New-Example (++$number) $_.Key $_.Value }
        )
        New-Element maml:relatedLinks @(
            foreach ($link in [regex]::Matches($sections.Related, '(?<=\[).+?(?=\])')) {
                New-Element maml:navigationLink (New-Element maml:linkText $link.Value), (New-Element maml:uri)
            }
        )
    )
}

$commands = (Import-Module "$Module/BufferManager.psd1" -PassThru).ExportedCmdlets.Values | Sort-Object Name
$help = New-Element msh:helpItems @($commands | ForEach-Object { New-CommandHelp $_ }) @{ schema = 'maml' }
foreach ($prefix in 'maml', 'command', 'dev') { $help.SetAttributeValue([XNamespace]::Xmlns + $prefix, $namespaces[$prefix]) }
$help.Save("$Module/en-US/BufferManager.Commands.dll-Help.xml")
