#Requires -Modules BufferManager

<#
.SYNOPSIS
Checks a folder of inputs against their expected outputs.

.DESCRIPTION
Solves each input in the folder and compares the answers with the numbers in the file of the same
name that has the output extension. The script outputs one object for each case that differs and for
each file that cannot be checked, and then exits with code 1. If all answers agree, it outputs nothing.

In each object, Expected is the number in the output file, and Actual is the answer of the module's
solver.

Warnings name what was not checked: subfolders that may hold inputs, expected outputs that have no
input, hidden files, and files with other extensions. Notes and settings (.md, .yaml, .yml, .desc,
.hint, .git* and .DS_Store) are skipped without a warning.

.PARAMETER Path
The folder.

.PARAMETER InputExtension
The ending of the input files' names. With '', every file that is not an expected output is an input.

.PARAMETER OutputExtension
The ending of the expected outputs' names.

.PARAMETER Recurse
Checks all subfolders too.

.EXAMPLE
./Compare-BufferAnswer.ps1 ./cases -Verbose

.EXAMPLE
./Compare-BufferAnswer.ps1 ./data/secret -Recurse -OutputExtension .ans

Checks a Kattis package. Do not give the whole data folder, because it also holds inputs that are
invalid on purpose.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory, Position = 0)]
    [string] $Path,

    [string] $InputExtension = '.in',

    [string] $OutputExtension = '.out',

    [switch] $Recurse
)

# The caller's strict mode could make an error of an answer that is not there.
Set-StrictMode -Version 2.0

function Write-Difference([pscustomobject] $File, [string] $Problem, [Nullable[int]] $Case, [string] $Expected, [string] $Actual) {
    [pscustomobject] @{ File = $File.Name; Case = $Case; Expected = $Expected; Actual = $Actual; Problem = $Problem }
}

# The path of a folder with every link in it resolved, so that one folder always has one name.
function Resolve-Folder([IO.DirectoryInfo] $Folder) {
    if (-not $Folder.Parent) { return $Folder.FullName }
    $parent = Resolve-Folder $Folder.Parent
    $path = [IO.Path]::Combine($parent, $Folder.Name)
    $item = Get-Item -LiteralPath $path -Force -ErrorAction Ignore
    if (-not $item -or $item.LinkType -notin 'SymbolicLink', 'Junction') { return $path }
    Resolve-Folder ([IO.Path]::GetFullPath([IO.Path]::Combine($parent, @($item.Target)[0])))
}

# The entries of one folder, named relative to the top folder. A folder that was already listed has none.
function Get-Entry([string] $Folder, [string] $Prefix, [string] $OnError = 'Stop') {
    if (-not $visited.Add((Resolve-Folder $Folder))) { return }
    Get-ChildItem -LiteralPath $Folder -Force -ErrorAction $OnError |
        Where-Object { $_.Name -notmatch '^\.(git|DS_Store$)' } | ForEach-Object {
        [pscustomobject] @{
            Name        = $Prefix + $_.Name
            LiteralPath = $_.FullName
            IsFolder    = $_.PSIsContainer
            IsHidden    = [bool] ($_.Attributes -band [IO.FileAttributes]::Hidden)
        }
    }
}

# Everything below these entries. Unlike Get-ChildItem -Recurse, it follows links to folders.
function Get-Descendant([pscustomobject[]] $Entries, [string] $OnError) {
    foreach ($folder in @($Entries).Where{ $_ -and $_.IsFolder -and -not $_.IsHidden }) {
        $children = @(Get-Entry $folder.LiteralPath "$($folder.Name)/" $OnError)
        $children
        Get-Descendant $children $OnError
    }
}

# Where both endings fit, as '' and '.a' do, the longer decides.
function Test-Ending([pscustomobject] $File, [string] $Ending, [string] $Other) {
    $fitsOtherBetter = $Other.Length -gt $Ending.Length -and $File.Name.EndsWith($Other, 'OrdinalIgnoreCase')
    $File.Name.EndsWith($Ending, 'OrdinalIgnoreCase') -and -not $fitsOtherBetter
}

function Get-OutputPath([pscustomobject] $File) {
    $File.LiteralPath.Substring(0, $File.LiteralPath.Length - $InputExtension.Length) + $OutputExtension
}

function Compare-File([pscustomobject] $File) {
    try {
        $expected = @(-split [IO.File]::ReadAllText((Get-OutputPath $File)) -ne '')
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

function Test-Input([pscustomobject] $Entry) {
    -not $Entry.IsFolder -and -not $Entry.IsHidden -and (Test-Ending $Entry $InputExtension $OutputExtension)
}

# Looks only at the first few entries of the subfolders, because they may be very large.
function Write-SubfolderWarning([pscustomobject[]] $Entries) {
    $limit = 200
    $below = @(Get-Descendant $Entries SilentlyContinue | Select-Object -First $limit)
    $example = $below.Where({ Test-Input $_ }, 'First')
    if ($example) { Write-Warning "Subfolders were left out, with inputs such as '$($example[0].Name)'. Give -Recurse to check them." }
    elseif ($below.Count -eq $limit) { Write-Warning 'Subfolders were left out. Give -Recurse to check them.' }
}

function Write-SkippedWarning([pscustomobject[]] $Entries, [pscustomobject[]] $Inputs) {
    $checked = @{}
    foreach ($file in $Inputs) { $checked[$file.LiteralPath] = $checked[(Get-OutputPath $file)] = $true }

    $skipped = @(foreach ($entry in $Entries) {
            if ($entry.IsHidden) { $entry.Name }
            elseif ($entry.IsFolder -or $checked[$entry.LiteralPath] -or $entry.Name -match '\.(md|ya?ml|desc|hint)$') { continue }
            elseif (Test-Ending $entry $OutputExtension $InputExtension) {
                Write-Warning "'$($entry.Name)' has no input, so it was not checked."
            }
            else { $entry.Name }
        })
    if ($skipped) {
        $names = "'$(($skipped | Select-Object -First 20) -join "', '")'"
        if ($skipped.Count -gt 20) { $names += " and $($skipped.Count - 20) more" }
        $cause = "they are hidden or do not end in '$InputExtension' or '$OutputExtension'"
        Write-Warning "These files were not checked, because ${cause}: $names."
    }
}

$visited = [Collections.Generic.HashSet[string]]::new()
$all = @(Get-Entry (Convert-Path -LiteralPath $Path -ErrorAction Stop))
if ($Recurse) { $all += @(Get-Descendant $all Stop) } else { Write-SubfolderWarning $all }

$files = @($all | Where-Object { Test-Input $_ })
Write-SkippedWarning $all $files
if (-not $files) { throw "'$Path' has no file that ends in '$InputExtension'." }

$differences = @($files | ForEach-Object { Compare-File $_ })
Write-Verbose "Checked $($files.Count) files and found $($differences.Count) differences."
$differences
exit [int] ($differences.Count -gt 0)
