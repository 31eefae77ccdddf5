# Gives a script's parse errors and, for one that is shipped, what Windows PowerShell 5.1 would not understand.
using namespace System.Management.Automation.Language
param([string] $Text, [switch] $Shipped)

$tokens = $parseErrors = $null
$ast = [Parser]::ParseInput($Text, [ref] $tokens, [ref] $parseErrors)
$parseErrors | ForEach-Object { "$($_.Extent.StartLineNumber): $($_.Message)" }
if (-not $Shipped) { return }

$newerOperators = 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'AndAnd', 'OrOr', 'Clean'
$newerVariables = 'IsWindows', 'IsLinux', 'IsMacOS', 'IsCoreCLR', 'PSStyle'
$newerParameters = 'Parallel', 'AsByteStream', 'AsHashtable', 'AdditionalChildPath', 'LeafBase', 'ProgressAction'
@(
    $tokens | Where-Object { $_.Kind -in $newerOperators -or $_.Text -cmatch '`e|`u\{' }
    $ast.FindAll({ $args[0] -is [VariableExpressionAst] -and $args[0].VariablePath.UserPath -in $newerVariables }, $true)
    $ast.FindAll({ $args[0] -is [CommandParameterAst] -and $args[0].ParameterName -in $newerParameters }, $true)
) | ForEach-Object { "$($_.Extent.StartLineNumber): Windows PowerShell 5.1 has no '$($_.Extent.Text)'." }

if ($Text -match '[^\x00-\x7F]') { '1: Windows PowerShell 5.1 misreads characters beyond ASCII in a file with no byte-order mark.' }
