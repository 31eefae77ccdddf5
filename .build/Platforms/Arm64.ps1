# Prepares PowerShell 7 for Linux on Arm64, and the xUnit tests, to run under qemu.
param([string] $CoreTests)

Assert-DebianPackage qemu-user, libc6-arm64-cross, libstdc++6-arm64-cross
$folder = "$Output/platforms/linux-arm64"
$dotnet = New-DotNetRoot linux-arm64 Microsoft.NETCore.App

# xUnit needs OpenSSL, and cultures need ICU. With lists of its own, apt fetches them without root and changes nothing.
if (-not (Test-Path -LiteralPath "$folder/libraries")) {
    $state = [IO.Directory]::CreateDirectory("$folder/apt/lists/partial").Parent.Parent.FullName
    $settings = "Dir::State=$state", "Dir::Cache=$state", 'Dir::State::status=/dev/null',
        'APT::Architecture=arm64', 'APT::Architectures=arm64'
    $options = $settings | ForEach-Object { '-o', $_ }
    Push-Location -LiteralPath $state
    try {
        Invoke-Program (@('apt-get', '-qq', 'update') + $options) | Out-Host
        Invoke-Program (@('apt-get', '-qq', 'download', '?name(^libssl3)', '?name(^libicu[0-9]+$)') + $options) | Out-Host
        Get-ChildItem -Filter *.deb | ForEach-Object { Invoke-Program 'dpkg', '-x', $_.FullName, "$folder/libraries" }
    }
    finally { Pop-Location }
}

$variables = @{
    DOTNET_ROOT                  = $dotnet
    DOTNET_EnableWriteXorExecute = 0 # The runtime crashes with it.
    G_SLICE                      = 'always-malloc' # After a fork, qemu can wait for ever for a lock of GLib's allocator.
    QEMU_LD_PREFIX               = '/usr/aarch64-linux-gnu'
    QEMU_SET_ENV                 = "LD_LIBRARY_PATH=$folder/libraries/usr/lib/aarch64-linux-gnu"
}

# Linux cannot start an Arm64 program by itself, so a script does. Start-Job looks for it under the name pwsh.
# It sets the variables again, because a program that is tested does not inherit them.
$qemu = 'qemu-aarch64', '-cpu', 'neoverse-n1'
Copy-Folder (Get-ToolFolder unix) "$folder/powershell"
$powerShell = "$folder/powershell/pwsh"
Set-Content -LiteralPath $powerShell -Value '#!/bin/sh',
    "export $(Join-ShellWord $variables.GetEnumerator().ForEach{ "$($_.Key)=$($_.Value)" })",
    "exec $(Join-ShellWord ($qemu + (New-AppHost linux-arm64 "$powerShell.dll" '-arm64'))) `"`$@`""
[IO.File]::SetUnixFileMode($powerShell, 'UserRead, UserWrite, UserExecute')

@{
    Name       = 'Arm64 under qemu'
    Variables  = $variables + @{ PSModulePath = $null }
    Tests      = $qemu + (New-AppHost linux-arm64 $CoreTests '-arm64')
    PowerShell = $powerShell
    Start      = ${function:Invoke-Logged}
}
