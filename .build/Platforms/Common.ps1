# What the emulated platforms share. Dot-source it.
$isX64 = [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -eq 'X64'
if (-not ($IsLinux -and $isX64 -and (Get-Command apt-get -ErrorAction Ignore))) {
    throw 'It needs Debian on x64.'
}

function Assert-DebianPackage([string[]] $Name) {
    $missing = $Name.Where{ "$(dpkg-query --show '--showformat=${db:Status-Status}' $_ 2>$null)" -ne 'installed' }
    if ($missing) { throw "Install these first, as root: apt-get install --no-install-recommends $missing" }
}

function Get-Pack([string] $Name) { Restore-Package "$PSScriptRoot/Runtimes.proj" $Name BundledNETCoreAppPackageVersion }

# Lays out runtime packs as an installed .NET, and gives its root.
function New-DotNetRoot([string] $Runtime, [string[]] $Framework) {
    $dotnet = "$Output/platforms/$Runtime/dotnet"
    Remove-Folder $dotnet
    foreach ($name in $Framework) {
        $pack = Get-Pack "$name.Runtime.$Runtime"
        $files = Get-ChildItem -LiteralPath "$pack/runtimes/$Runtime/lib/net10.0", "$pack/runtimes/$Runtime/native" -File
        $files | Copy-Item -Destination ([IO.Directory]::CreateDirectory("$dotnet/shared/$name/$($pack.Name)"))
        $files | Where-Object Name -Like '*hostfxr*' |
            Copy-Item -Destination ([IO.Directory]::CreateDirectory("$dotnet/host/fxr/$($pack.Name)"))
    }

    $dotnet
}

# Makes the program that starts a DLL beside it. The SDK does the same: it writes the DLL's name over a placeholder.
function New-AppHost([string] $Runtime, [string] $Dll, [string] $Suffix) {
    $template = Get-ChildItem -LiteralPath "$(Get-Pack "Microsoft.NETCore.App.Host.$Runtime")/runtimes/$Runtime/native" -Filter apphost*
    $placeholder = 'c3ab8ff13720e8ad9047dd39466b3c8974e592c2fa383d4a3960714caef0c4f2'
    $latin1, $path = [Text.Encoding]::Latin1, ($Dll -replace '\.dll$', $Suffix)
    $name = (Split-Path $Dll -Leaf).PadRight($placeholder.Length, "`0")
    $program = $latin1.GetString([IO.File]::ReadAllBytes($template)).Replace($placeholder, $name)
    [IO.File]::WriteAllBytes($path, $latin1.GetBytes($program))
    [IO.File]::SetUnixFileMode($path, 'UserRead, UserWrite, UserExecute')
    $path
}

# The .NET tool holds a PowerShell for Windows and one for the rest.
function Get-ToolFolder([string] $Name) {
    Push-Location -LiteralPath $Root
    try {
        $printed = Invoke-Program 'dotnet', 'tool', 'exec', 'PowerShell', '--', '-NoProfile', '-Command', '$PSHOME'
        Join-Path (Split-Path ($printed | Select-Object -Last 1)) $Name
    }
    finally { Pop-Location }
}

function Join-ShellWord([string[]] $Word) { $Word.ForEach{ "'$($_.Replace("'", "'\''"))'" } -join ' ' }

function Invoke-Logged([string] $Timeout, [string[]] $CommandLine, [string] $Log) {
    Invoke-Program 'sh', '-c', "$Timeout $(Join-ShellWord $CommandLine) > $(Join-ShellWord $Log) 2>&1"
}
