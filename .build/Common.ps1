# The paths and helpers that every task shares. Dot-source it.
$Root = Split-Path $PSScriptRoot
$Output = Join-Path $Root output
$Module = Join-Path $Output BufferManager

# As a .NET tool, PowerShell is a DLL that dotnet runs; an installed one is a program of its own.
$PowerShellCommand = @(
    [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') { Join-Path $PSHOME pwsh.dll }
)

function Invoke-Program([string[]] $CommandLine) {
    $program, $arguments = $CommandLine
    & $program @($arguments)
    if ($LASTEXITCODE) { throw "'$CommandLine' exited with code $LASTEXITCODE." }
}

# From the root, where global.json picks the SDK.
function Invoke-DotNet([string[]] $Arguments) {
    Push-Location -LiteralPath $Root
    try { Invoke-Program (@('dotnet') + $Arguments) | Out-Host }
    finally { Pop-Location }
}

function Build-Project([string] $Project) {
    Invoke-DotNet 'build', $Project, '--configuration', 'Release', '--verbosity', 'quiet', '--tl:off', '--nologo'
}

function Get-ProjectOutput([string] $Name, [string] $Pivot = 'release') {
    Join-Path $Output artifacts bin $Name $Pivot
}

# A process cannot unload a DLL, so whatever imports the module runs in a process of its own.
function Invoke-PowerShell([string] $Script, [string[]] $Arguments = @(), [string[]] $Command = $PowerShellCommand) {
    Invoke-Program ($Command + '-NoProfile', '-NonInteractive', '-File', $Script + $Arguments)
}

# Runs an action with more environment variables, and then puts back what was there.
function Use-Environment([hashtable] $Variables, [scriptblock] $Action) {
    $before = @{}
    try {
        foreach ($variable in $Variables.Keys) {
            $before[$variable] = Get-Content "Env:$variable" -ErrorAction Ignore
            Set-Item "Env:$variable" $Variables[$variable]
        }

        & $Action
    }
    finally {
        foreach ($variable in $before.Keys) { Set-Item "Env:$variable" $before[$variable] }
    }
}

function Remove-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) { Remove-Item -LiteralPath $Path -Recurse -Force -ProgressAction Ignore }
}

function Copy-Folder([string] $Path, [string] $Destination) {
    Remove-Folder $Destination
    $null = [IO.Directory]::CreateDirectory((Split-Path $Destination))
    Copy-Item -LiteralPath $Path -Destination $Destination -Recurse -ProgressAction Ignore
}

# Copies the built module into a folder and gives its path. The loader is left as shipped; the build asked for takes the place of the one it picks.
function Copy-Module([string] $Folder, [string] $Framework) {
    $copy = Join-Path $Folder BufferManager
    Copy-Folder $Module $copy
    Copy-Folder "$Module/bin/$Framework" "$copy/bin/net8.0"
    $copy
}
