# A solution with a bug: on a tie, it picks the last window instead of the first.
$lines = [Console]::In.ReadToEnd().Split("`n")
$next = 1
$answers = foreach ($case in 1..[int] $lines[0]) {
    $n, $k = [int[]] $lines[$next + 1].Split(' ')
    $rows = [int] [Math]::Ceiling($n / 80)
    $states = -join $lines[($next + 2)..($next + 1 + $rows)]
    $next += 2 + $rows

    # Slide a window along the pool. $run counts the unlocked buffers that end at buffer $i + 1.
    $answer, $best, $cost, $run = 0, [int]::MaxValue, 0, 0
    for ($i = 0; $i -lt $n; $i++) {
        if ($states[$i] -eq [char] '*') { $cost = $run = 0; continue }
        $cost += [int] $states[$i] - 48
        if (++$run -gt $k) { $cost -= [int] $states[$i - $k] - 48 }
        if ($run -ge $k -and $cost -le $best) { $best = $cost; $answer = $i - $k + 2 }
    }

    $answer
}

$answers -join "`n`n"
