# Compiles what the benchmarks compare against, and runs each suite in a fresh process.
param([string[]] $Suite, [string] $Baseline, [string] $ReplayBaseline, [string] $Trace)

$project = "$Root/tests/BufferManager.Benchmarks"
$work = Join-Path $Output benchmark
Remove-Folder $work
$null = [IO.Directory]::CreateDirectory($work)

function Test-Given([string] $Path, [string] $Name) {
    $found = $Path -and (Test-Path -LiteralPath $Path)
    if (-not $found) { Write-Host "Running without -${Name}: $($Path ? "'$Path' does not exist" : 'it was not given')." }
    $found
}

if (Test-Given $Baseline Baseline) { Invoke-Program 'cc', '-O3', '-march=native', (Convert-Path -LiteralPath $Baseline), '-o', "$work/baseline.exe" }
if (Test-Given $ReplayBaseline ReplayBaseline) { Invoke-Program 'c++', '-O3', '-march=native', (Convert-Path -LiteralPath $ReplayBaseline), '-o', "$work/replay.exe" }
if (Test-Given $Trace Trace) { Copy-Item -LiteralPath $Trace -Destination "$work/given-trace" }

# The release to compare with is built from its commit, once.
$release = Join-Path $Output release
if (-not (Test-Path -LiteralPath "$release/output/BufferManager")) {
    try {
        Invoke-Program 'git', '-C', $Root, 'archive', '--output', "$work/release.zip", 'b8cb70e'
        Expand-Archive -LiteralPath "$work/release.zip" -DestinationPath $release -Force -ProgressAction Ignore
        Invoke-PowerShell "$release/build.ps1" Build | Out-Null
    }
    catch { Write-Host "Running without release 1.0.0: $_" }
}

$usings = 'global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;'
Set-Content -LiteralPath "$work/Usings.cs" -Value $usings
Add-Type -LiteralPath (@("$work/Usings.cs") + (Get-ChildItem -LiteralPath "$project/Helpers").FullName) -OutputAssembly "$work/Helpers.dll" -CompilerOptions /optimize -IgnoreWarnings -WarningAction Ignore -ReferencedAssemblies @(
    "$Module/bin/net8.0/BufferManager.Core.dll"; [psobject].Assembly.Location; (Get-ChildItem -LiteralPath "$PSHOME/ref").FullName
)

Write-Host "PowerShell $($PSVersionTable.PSVersion), $([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier), $([Environment]::ProcessorCount) cores. All times are medians."
foreach ($name in $Suite) {
    if ($name -eq 'Kernels') {
        Build-Project $project
        Invoke-DotNet (Join-Path (Get-ProjectOutput BufferManager.Benchmarks) BufferManager.Benchmarks.dll), $work
    }
    else {
        Invoke-PowerShell "$project/Scripts/$name.ps1"
    }
}

Get-ChildItem -LiteralPath $work -Filter *.txt | Remove-Item
Remove-Folder "$work/batch"
