# Gives a script's parse errors and, on request, what Windows PowerShell 5.1 would not understand.
using namespace System.Management.Automation.Language
param([string] $Text, [switch] $Desktop)

$tokens = $parseErrors = $null
$ast = [Parser]::ParseInput($Text, [ref] $tokens, [ref] $parseErrors)
$parseErrors | ForEach-Object { "$($_.Extent.StartLineNumber): $($_.Message)" }
if (-not $Desktop) { return }

# The code inside a string has tokens of its own.
filter Expand-Token { $_; if ($_ -is [StringExpandableToken] -and $_.NestedTokens) { $_.NestedTokens | Expand-Token } }

$newerOperators = 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'AndAnd', 'OrOr', 'Clean'
$newerVariables = 'IsWindows', 'IsLinux', 'IsMacOS', 'IsCoreCLR', 'PSStyle'
$newerParameters = 'Parallel', 'AsByteStream', 'AsHashtable', 'AdditionalChildPath', 'LeafBase', 'ProgressAction', 'UseQuotes'
$newerTypes = 'short', 'ushort', 'uint', 'ulong', 'semver'
@(
    $tokens | Expand-Token | Where-Object {
        $_.Kind -in $newerOperators -or ($_ -is [StringExpandableToken] -and $_.Text -cmatch '`e|`u\{')
    }
    $ast.FindAll({
            param([Ast] $Node)
            ($Node -is [VariableExpressionAst] -and $Node.VariablePath.UserPath -in $newerVariables) -or
            ($Node -is [CommandParameterAst] -and $Node.ParameterName -in $newerParameters) -or
            (($Node -is [TypeExpressionAst] -or $Node -is [TypeConstraintAst]) -and
                $Node.TypeName.Name.TrimEnd('[', ']') -in $newerTypes) -or
            ($Node -is [CommandAst] -and $Node.GetCommandName() -eq 'Join-Path' -and
                [StaticParameterBinder]::BindCommand($Node).BoundParameters.ContainsKey('AdditionalChildPath'))
        }, $true)
) | ForEach-Object { "$($_.Extent.StartLineNumber): Windows PowerShell 5.1 has no '$($_.Extent.Text)'." }

if ($Text -match '[^\x00-\x7F]') { '1: Windows PowerShell 5.1 misreads characters beyond ASCII in a file with no byte-order mark.' }
