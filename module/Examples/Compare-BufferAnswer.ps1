#Requires -Modules BufferManager
<#
.SYNOPSIS
Checks a folder of inputs against their expected outputs.

.DESCRIPTION
Solves each input in the folder and compares the answers with the numbers in the file of the same
name that has the output extension. Gives one object for each case that differs and for each file
that cannot be checked, and then exits with code 1. When all agree it gives nothing.

.PARAMETER Path
The folder.

.PARAMETER InputExtension
The ending of the input files' names.

.PARAMETER OutputExtension
The ending of the expected outputs' names.

.EXAMPLE
./Compare-BufferAnswer.ps1 ./cases -Verbose
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory, Position = 0)]
    [string] $Path,

    [string] $InputExtension = '.in',

    [string] $OutputExtension = '.out'
)

# The caller's strict mode could make an error of an answer that is not there.
Set-StrictMode -Version 2.0

function Write-Difference([IO.FileInfo] $File, [string] $Problem, [Nullable[int]] $Case, [string] $Expected, [string] $Actual) {
    [pscustomobject] @{ File = $File.Name; Case = $Case; Expected = $Expected; Actual = $Actual; Problem = $Problem }
}

function Compare-File([IO.FileInfo] $File) {
    $outputPath = $File.FullName.Substring(0, $File.FullName.Length - $InputExtension.Length) + $OutputExtension
    try {
        $expected = @(-split [IO.File]::ReadAllText($outputPath) -ne '')
        $actual = @($File | Read-BufferInput -ErrorAction Stop | Find-FlushWindow)
    }
    catch {
        return Write-Difference $File $_.Exception.GetBaseException().Message
    }

    for ($i = 0; $i -lt [Math]::Max($expected.Count, $actual.Count); $i++) {
        $problem = if ($i -ge $expected.Count) { 'The expected output has too few answers.' }
        elseif ($i -ge $actual.Count) { 'The expected output has too many answers.' }
        elseif ($expected[$i] -ne $actual[$i].ToString()) { 'The answers differ.' }
        if ($problem) { Write-Difference $File $problem ($i + 1) $expected[$i] $actual[$i] }
    }
}

$files = @(Get-ChildItem -LiteralPath $Path -File -ErrorAction Stop | Where-Object { $_.Name.EndsWith($InputExtension, 'OrdinalIgnoreCase') })
if (-not $files) { throw "'$Path' has no file that ends in '$InputExtension'." }

$differences = @($files | ForEach-Object { Compare-File $_ })
Write-Verbose "Checked $($files.Count) files and found $($differences.Count) differences."
$differences
exit [int] ($differences.Count -gt 0)
