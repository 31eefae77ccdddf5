# Draws docs/pool.svg: what Show-BufferMap prints for the README's example, in the colours that a terminal shows.
# Given the trace P3, it also draws docs/replay.svg.
param([string] $Trace)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../output/BufferManager/BufferManager.psd1"

$cellWidth = 8
$cellHeight = 18
$paper = '#000000'
$ink = '#e4e4e4'

# A colour of the 256-colour palette: 16 to 231 are a cube with six levels a side, and the rest are greys.
function ConvertTo-Rgb([int] $Index) {
    if ($Index -ge 232) { return '#{0:x2}{0:x2}{0:x2}' -f (8 + 10 * ($Index - 232)) }
    $levels = '00', '5f', '87', 'af', 'd7', 'ff'
    '#' + -join (36, 6, 1 | ForEach-Object { $levels[[Math]::Floor(($Index - 16) / $_) % 6] })
}

# The text colour and the background that an ANSI code sets.
function Get-Style([string] $Code) {
    switch -Regex ($Code) {
        '^0?$' { $ink, $paper }
        '^1;7$' { $paper, $ink }
        '^38;5;(\d+);48;5;(\d+)$' { (ConvertTo-Rgb $Matches[1]), (ConvertTo-Rgb $Matches[2]) }
        default { throw "The ANSI code '$Code' has no style here." }
    }
}

$lines = ConvertFrom-PgBufferCache -LiteralPath "$PSScriptRoot/../module/Examples/buffercache.csv" |
    Show-BufferMap -BlockCount 64 -Width 80

# The format view colours only on a terminal, so its internal colouring is called directly.
$analysis = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object { $_.GetName().Name -eq 'BufferManager.Analysis' }
$colour = $analysis.GetType('BufferManager.Pictures.PictureColours', $true).GetMethod('Apply')

$top = $cellHeight
$shapes = foreach ($line in $lines) {
    $left = 2 * $cellWidth
    foreach ($run in [regex]::Matches($colour.Invoke($null, "$line"), '(?:\e\[([\d;]*)m)*([^\e]*)')) {
        $text = $run.Groups[2].Value
        $foreground, $background = Get-Style $run.Groups[1].Value
        if ($background -ne $paper) {
            "<rect x='$left' y='$top' width='$($text.Length * $cellWidth)' height='$cellHeight' fill='$background'/>"
        }

        # An element for each character keeps the grid whatever the font's width.
        foreach ($character in $text.ToCharArray()) {
            if ($character -ne ' ') {
                $escaped = [Security.SecurityElement]::Escape($character)
                "<text x='$($left + $cellWidth / 2)' y='$($top + 14)' fill='$foreground'>$escaped</text>"
            }
            $left += $cellWidth
        }
    }
    $top += $cellHeight
}

$width = (($lines | Measure-Object Length -Maximum).Maximum + 4) * $cellWidth
$height = $top + $cellHeight
$svg = @(
    "<svg xmlns='http://www.w3.org/2000/svg' width='$width' height='$height' viewBox='0 0 $width $height'"
    "  font-family='monospace' font-size='13' text-anchor='middle' shape-rendering='crispEdges'>"
    "<rect width='$width' height='$height' fill='$paper'/>"
    $shapes
    '</svg>'
)
[IO.File]::WriteAllText("$PSScriptRoot/../docs/pool.svg", ($svg -join "`n") + "`n")

if ($Trace) {
    Measure-BufferPolicy -LiteralPath $Trace -BufferCount 1KB, 4KB, 16KB, 32KB, 64KB, 128KB, 256KB, 512KB -Policy All, Belady |
        ConvertTo-ReplayChart | Set-Content -LiteralPath "$PSScriptRoot/../docs/replay.svg"
}
