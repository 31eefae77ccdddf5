# Test-BufferSolution on a class of 30 source files, beside a shell loop that does the same builds and runs.
. "$PSScriptRoot/Common.ps1"

if ($IsWindows -or @(Get-Command g++, python3 -ErrorAction Ignore).Count -lt 2) {
    return Write-Host 'The Class suite needs sh, g++ and python3.'
}

$class = New-Class
$null = New-BufferTestSet "$Work/tests" -Force

# The loop gets the real interpreter too, since a launcher such as pyenv's would slow it down.
$python = python3 -c 'import sys; print(sys.executable)'
$loop = @'
cd "$0"
for source in class/*.cpp; do
    g++ -O2 -std=gnu++17 -w -DONLINE_JUDGE -o solution "$source" -lm
    for test in tests/*.in; do ./solution < "$test" | cmp -s - "${test%.in}.out" || exit 1; done
    g++ -O0 -g1 -fsanitize=address,bounds,signed-integer-overflow,integer-divide-by-zero -D_GLIBCXX_ASSERTIONS \
        -std=gnu++17 -w -DONLINE_JUDGE -o checked "$source" -lm
    for test in tests/*.in; do ASAN_OPTIONS=detect_leaks=0 ./checked < "$test" > /dev/null || exit 1; done
done
for source in class/*.py; do
    cp "$source" solution.py
    "$1" -m py_compile solution.py
    for test in tests/*.in; do "$1" solution.py < "$test" | cmp -s - "${test%.in}.out" || exit 1; done
done
'@

$allAccepted = "$(@('Accepted') * 30)"
$inTurn = { Assert-Answer 'The class' (Get-ChildItem -LiteralPath $class | Test-BufferSolution).Verdict $allAccepted }
$inParallel = {
    $path = (Get-Module BufferManager).ModuleBase
    $results = Get-ChildItem -LiteralPath $class | ForEach-Object -ThrottleLimit 2 -Parallel {
        Import-Module $using:path
        $_ | Test-BufferSolution
    }
    Assert-Answer 'The class in parallel' $results.Verdict $allAccepted
}

Write-Host '15 C++ and 15 Python submissions'
$time = Measure-InTurn -Rounds 3 -WarmUp 0 ([ordered] @{
        Loop     = { Invoke-Program 'sh', '-c', $loop, $Work, $python }
        InTurn   = $inTurn
        Parallel = $inParallel
    })
Write-Ratio "our time over a shell loop's" $time.InTurn $time.Loop
Write-Ratio 'times as fast with ForEach-Object -Parallel' $time.InTurn $time.Parallel
