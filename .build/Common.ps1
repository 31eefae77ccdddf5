# The paths and helpers that the tasks and the module's tests share, so it must suit Windows PowerShell 5.1. Dot-source it.
$Root = Split-Path $PSScriptRoot
$Output = Join-Path $Root output
$Module = Join-Path $Output BufferManager

$OnWindows = [IO.Path]::DirectorySeparatorChar -eq '\'

# As a .NET tool, PowerShell is a DLL that dotnet runs; an installed one is a program of its own.
$PowerShellCommand = @(
    if ($PSEdition -eq 'Desktop') { Join-Path $PSHOME powershell.exe }
    elseif ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') {
        [Environment]::ProcessPath, (Join-Path $PSHOME pwsh.dll)
    }
    elseif ($OnWindows) { Join-Path $PSHOME pwsh.exe }
    else { Join-Path $PSHOME pwsh }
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

# Restores a project that only fetches a package, and gives that package's folder. The project has its version in a property.
function Restore-Package([string] $Project, [string] $Name, [string] $VersionProperty) {
    Invoke-DotNet 'restore', $Project, "-property:Pack=$Name", '--verbosity', 'quiet'
    $json = Invoke-Program 'dotnet', 'msbuild', $Project, "-getProperty:NuGetPackageRoot,$VersionProperty"
    $restored = ($json | ConvertFrom-Json).Properties
    Get-Item -LiteralPath (Join-Path $restored.NuGetPackageRoot "$($Name.ToLowerInvariant())/$($restored.$VersionProperty)")
}

function Get-ProjectOutput([string] $Name, [string] $Pivot = 'release') {
    Join-Path $Output "artifacts/bin/$Name/$Pivot"
}

# A process cannot unload a DLL, so whatever imports the module runs in a process of its own.
function Invoke-PowerShell([string] $Script, [string[]] $Arguments = @()) {
    Invoke-Program ($PowerShellCommand + '-NoProfile', '-NonInteractive', '-File', $Script + $Arguments)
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
    $ProgressPreference = 'SilentlyContinue'
    if (-not (Test-Path -LiteralPath $Path)) { return }
    try { Remove-Item -LiteralPath $Path -Recurse -Force -ErrorAction Stop }
    catch {
        # Windows does not delete a DLL that a process has loaded, but lets it be moved. It goes once that process has ended.
        $aside = Join-Path $Output in-use
        Get-ChildItem -LiteralPath $aside -ErrorAction Ignore | Remove-Item -Force -ErrorAction Ignore
        try {
            foreach ($file in Get-ChildItem -LiteralPath $Path -Recurse -Force -File -Filter *.dll) {
                $file.MoveTo((Join-Path ([IO.Directory]::CreateDirectory($aside).FullName) "$(New-Guid).dll"))
            }

            Remove-Item -LiteralPath $Path -Recurse -Force -ErrorAction Stop
        }
        catch {
            throw "Cannot remove '$Path'. Close any PowerShell that has imported the module from there, or whose location is there. $_"
        }
        Write-Warning "A PowerShell has imported the module from '$Path'. It keeps that build until it is closed."
    }
}

function Copy-Folder([string] $Path, [string] $Destination) {
    $ProgressPreference = 'SilentlyContinue'
    Remove-Folder $Destination
    $null = [IO.Directory]::CreateDirectory((Split-Path $Destination))
    Copy-Item -LiteralPath $Path -Destination $Destination -Recurse
}

# Copies the built module into a folder and gives its path. The loader is left as shipped; the build asked for takes the place of
# the one it picks.
function Copy-Module([string] $Folder, [string] $Framework, [string] $From = $Module) {
    $copy = Join-Path $Folder BufferManager
    Copy-Folder $From $copy
    Copy-Folder "$From/bin/$Framework" "$copy/bin/net8.0"
    $copy
}
