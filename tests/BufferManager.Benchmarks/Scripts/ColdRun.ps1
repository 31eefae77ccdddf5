# Prints the time of the main job in this new process, the peak memory, and the answers. With no path it idles.
param([string] $Module, [string] $Path, [int] $Times = 1)

$watch = [Diagnostics.Stopwatch]::StartNew()
$windows = if ($Path) {
    Import-Module $Module
    Read-BufferInput -LiteralPath (@($Path) * $Times) | Find-FlushWindow
}

$watch.ElapsedMilliseconds
[Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64
"$windows"
