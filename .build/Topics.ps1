# Writes the module's about_BufferManager_* topics. Each is a page of docs, laid out for a terminal of 80 columns.
param([string] $Module, [string] $Pages)

$ErrorActionPreference = 'Stop'
$width = 78
$topics = @{
    'batch-runs.md'   = 'about_BufferManager_Batch_Runs'
    'errors.md'       = 'about_BufferManager_Errors'
    'glossary.md'     = 'about_BufferManager_Glossary'
    'grading.md'      = 'about_BufferManager_Grading'
    'input-format.md' = 'about_BufferManager_Input_Format'
    'judging.md'      = 'about_BufferManager_Judging'
    'postgresql.md'   = 'about_BufferManager_PostgreSQL'
    'problem.md'      = 'about_BufferManager_Problem'
    'solutions.md'    = 'about_BufferManager_Testing_Solutions'
    'test-data.md'    = 'about_BufferManager_Test_Data'
    'traces.md'       = 'about_BufferManager_Traces'
}

# The words of a paragraph or a cell. Code keeps its backticks, without which ,0,1 would be lost in a sentence.
function Get-Text([object] $Node) {
    $inner = { -join @(foreach ($child in $Node) { Get-Text $child }) }
    switch ($Node.GetType().Name) {
        LiteralInline { $Node.Content.ToString() }
        LineBreakInline { ' ' }
        CodeInline { "``$($Node.Content)``" }
        LinkInline { (& $inner) + (Get-Pointer $Node.Url) }
        ParagraphBlock { Get-Text $Node.Inline }
        { $_ -in 'ContainerInline', 'EmphasisInline', 'TableCell', 'ListItemBlock' } { & $inner }
        default { throw "A topic cannot show the Markdown element $_." }
    }
}

function Get-Pointer([string] $Url) {
    $page = $Url -replace '#.*'
    if ($page) { " ($($topics[$page] ?? $(throw "A topic cannot link to $page, which is not in the package.")))" }
}

function Format-Paragraph([string] $Text, [int] $Indent, [string] $Bullet = '') {
    $room = $width - $Indent - $Bullet.Length
    foreach ($line in [regex]::Matches($Text, "\S.{0,$($room - 1)}(?=\s|$)|\S+").Value) {
        ' ' * $Indent + $Bullet + $line.TrimEnd()
        $Bullet = ' ' * $Bullet.Length
    }
}

# Columns of prose do not fit side by side, so each row is a paragraph, with its first cell above the others.
function Format-Row([string[]] $Headings, [string[]] $Cells) {
    Format-Paragraph $Cells[0] 4
    foreach ($column in 1..($Cells.Count - 1) | Where-Object { $Cells[$_] }) {
        Format-Paragraph ($Cells.Count -gt 2 ? "$($Headings[$column]): $($Cells[$column])" : $Cells[$column]) 8
    }
}

function Format-Block([object] $Block) {
    switch ($Block.GetType().Name) {
        HeadingBlock { return (Get-Text $Block.Inline).ToUpperInvariant() }
        ParagraphBlock { Format-Paragraph (Get-Text $Block) 4 }
        ListBlock { foreach ($item in $Block) { Format-Paragraph (Get-Text $item) 4 '- ' } }

        # A long command is left whole, so that it can be copied.
        FencedCodeBlock { $Block.Lines.ToString() -split '\n' -replace '^(?=.)', (' ' * 8) }
        Table {
            $headings = @(foreach ($cell in $Block[0]) { Get-Text $cell })
            if ($headings.Count -eq 2) { Format-Paragraph "$($headings[0]) / $($headings[1]):" 4; '' }
            foreach ($index in 1..($Block.Count - 1)) { Format-Row $headings @(foreach ($cell in $Block[$index]) { Get-Text $cell }) }
        }
        LinkReferenceDefinitionGroup { return }
        default { throw "A topic cannot show the Markdown element $_." }
    }

    ''
}

foreach ($page in $topics.Keys) {
    $blocks = (ConvertFrom-Markdown -LiteralPath "$Pages/$page").Tokens
    $lines = @(
        'TOPIC', "    $($topics[$page])", ''
        'SHORT DESCRIPTION', "    $(Get-Text $blocks[0].Inline), from the manual of BufferManager.", ''
        'LONG DESCRIPTION'
        foreach ($index in 1..($blocks.Count - 1)) { Format-Block $blocks[$index] }
        'SEE ALSO', '    about_BufferManager'
    )

    # Without the mark, Windows PowerShell would read the file in a legacy code page.
    Set-Content -LiteralPath "$Module/en-US/$($topics[$page]).help.txt" -Value $lines -Encoding utf8BOM
}
