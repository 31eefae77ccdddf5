# Publishes a package. The key comes from the environment, so that it is on no command line and in no history.
[CmdletBinding(SupportsShouldProcess)]
param([string] $Package, [string] $Repository)

$target = Get-PSResourceRepository -Name $Repository

# The Gallery is known by its address, since any repository can be registered under any name.
$isGallery = $target.Uri.Scheme -eq 'https' -and $target.Uri.Host -eq 'www.powershellgallery.com'
$variable = $isGallery ? 'PSGALLERY_API_KEY' : 'NUGET_API_KEY'
$secret = [Environment]::GetEnvironmentVariable($variable)
$key = $secret ? @{ ApiKey = $secret } : @{}
if (-not $PSCmdlet.ShouldProcess("$($target.Name) ($($target.Uri))", "Publish $(Split-Path $Package -Leaf)")) { return }
if (-not $secret -and -not $target.Uri.IsFile) {
    $reminder = $isGallery ? '' : ' PSGALLERY_API_KEY is sent to the PowerShell Gallery only.'
    throw "Set $variable to the API key for $($target.Name).$reminder"
}

Publish-PSResource -NupkgPath $Package -Repository $target.Name @key
Write-Host "Published $(Split-Path $Package -Leaf) to $($target.Name)."
