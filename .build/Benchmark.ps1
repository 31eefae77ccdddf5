# Compiles what the benchmarks compare against, and runs each suite in a fresh process.
param([string[]] $Suite, [string] $Against, [string] $Trace)

$project = "$Root/tests/BufferManager.Benchmarks"
$work = Join-Path $Output benchmark
Remove-Folder $work
$null = [IO.Directory]::CreateDirectory($work)

if (Get-Command cc -ErrorAction Ignore) {
    Invoke-Program 'cc', '-O3', '-march=native', "$project/Baselines/scalar.c", '-o', "$work/baseline.exe"
}
else { Write-Host 'Running without the C baseline: there is no compiler named cc.' }
if ($Trace) { Copy-Item -LiteralPath $Trace -Destination "$work/given-trace" }

if ($Against) {
    Invoke-Program 'git', '-C', $Root, 'archive', '--output', "$work/other.zip", $Against
    Expand-Archive -LiteralPath "$work/other.zip" -DestinationPath "$work/other" -ProgressAction Ignore
    Invoke-PowerShell "$work/other/build.ps1" Build | Out-Null
    $Suite = 'Compare'
}

$usings = 'global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;'
Set-Content -LiteralPath "$work/Usings.cs" -Value $usings
$compile = @{
    LiteralPath     = @("$work/Usings.cs") + (Get-ChildItem -LiteralPath "$project/Helpers").FullName
    OutputAssembly  = "$work/Helpers.dll"
    CompilerOptions = '/optimize'
}
Add-Type @compile -IgnoreWarnings -WarningAction Ignore -ReferencedAssemblies @(
    "$Module/bin/net8.0/BufferManager.Core.dll"; [psobject].Assembly.Location; (Get-ChildItem -LiteralPath "$PSHOME/ref").FullName
)

# An installed PowerShell has native code in its DLLs. The .NET tool has none, so it starts far more slowly.
$engine = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead([psobject].Assembly.Location))
$build = $engine.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size ? 'precompiled' : 'not precompiled'
$engine.Dispose()

$machine = "$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier), $([Environment]::ProcessorCount) cores"
Write-Host "PowerShell $($PSVersionTable.PSVersion) ($build) in $PSHOME, $machine. All times are medians."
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
