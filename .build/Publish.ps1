# Publishes a package. The key comes from the environment, so that it is on no command line and in no history.
[CmdletBinding(SupportsShouldProcess)]
param([string] $Package, [string] $Repository)

$target = Get-PSResourceRepository -Name $Repository
$key = $env:PSGALLERY_API_KEY ? @{ ApiKey = $env:PSGALLERY_API_KEY } : @{}
if (-not $PSCmdlet.ShouldProcess("$($target.Name) ($($target.Uri))", "Publish $(Split-Path $Package -Leaf)")) { return }
if (-not $key.Count -and -not $target.Uri.IsFile) { throw "Set PSGALLERY_API_KEY to the API key for $($target.Name)." }

Publish-PSResource -NupkgPath $Package -Repository $target.Name @key
Write-Host "Published $(Split-Path $Package -Leaf) to $($target.Name)."
