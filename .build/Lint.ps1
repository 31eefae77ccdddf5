# The build is the analyzers' check of all C#, and the nullable check of src/; warnings are errors.
Build-Project BufferManager.sln
Invoke-DotNet 'format', 'BufferManager.sln', '--verify-no-changes', '--no-restore'

$scripts = @(
    Get-Item -LiteralPath "$Root/build.ps1"
    Get-ChildItem -LiteralPath "$Root/.build", "$Root/module", "$Root/tests" -Recurse -Force -File |
        Where-Object Extension -In '.ps1', '.psm1', '.psd1'
)
$problems = @(
    foreach ($script in $scripts) {
        $relative = [IO.Path]::GetRelativePath($Root, $script).Replace('\', '/')
        $desktop = $relative -match '^(module/|tests/Module/|\.build/(Common|Pester)\.ps1$)'
        & "$PSScriptRoot/Find-ScriptProblem.ps1" -Text (Get-Content -LiteralPath $script -Raw) -Desktop:$desktop |
            ForEach-Object { "${script}:$_" }
    }

    foreach ($view in Select-Xml -LiteralPath "$Root/module/BufferManager.Format.ps1xml" -XPath //ScriptBlock) {
        & "$PSScriptRoot/Find-ScriptProblem.ps1" -Text $view.Node.InnerText -Desktop | ForEach-Object { "$($view.Path): $_" }
    }

    if (Get-Module PSScriptAnalyzer -ListAvailable) {
        $scripts | ForEach-Object { Invoke-ScriptAnalyzer -Path $_.FullName -Settings "$PSScriptRoot/PSScriptAnalyzerSettings.psd1" } |
            ForEach-Object { "$($_.ScriptPath):$($_.Line): $($_.Message)" }
    }
    else {
        Write-Host 'PSScriptAnalyzer is not installed, so its rules were not run.'
    }
)

if ($problems) { throw "`n" + ($problems -join "`n") }
Write-Host "Lint found nothing in the C# or in $($scripts.Count) scripts."
