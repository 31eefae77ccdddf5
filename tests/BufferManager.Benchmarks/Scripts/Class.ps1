# Test-BufferSolution on a mixed class of 30, beside a shell loop that only builds the same programs and runs them on the tests.
. "$PSScriptRoot/Common.ps1"

if ($IsWindows -or ('g++', 'javac', 'python3').Where{ -not (Get-Command $_ -ErrorAction Ignore) }) {
    return Write-Host 'The Class suite needs sh, g++, javac and python3.'
}

$class = New-Class
$null = New-BufferTestSet "$Work/tests" -Force

# The loop gets the real interpreter too, since a launcher such as pyenv's would slow it down.
$python = python3 -c 'import sys; print(sys.executable)'
$loop = @'
cd "$0"
run() { for test in tests/*.in; do "$@" < "$test" | cmp -s - "${test%.in}.out"; done; }
for source in class/*; do
    case "$source" in
        *.cpp) g++ -O2 -std=gnu++17 -w -o solution "$source" && run ./solution ;;
        *.java) cp "$source" Main.java && javac Main.java && run java -XX:+UseSerialGC Main ;;
        *.py) "$1" -c 'import ast, sys; ast.parse(sys.stdin.read())' < "$source" && run "$1" "$source" ;;
    esac 2> /dev/null
done
exit 0
'@

$items = Get-ChildItem -LiteralPath $class
$verdicts = "$($items.BaseName -replace '.*_')"

Write-Host 'A mixed class of 30'
$time = Measure-InTurn -Rounds 1 -WarmUp 0 ([ordered] @{
        Loop     = { Invoke-Program 'sh', '-c', $loop, $Work, $python }
        InTurn   = { Assert-Answer 'The class' ($items | Test-BufferSolution -Force).Verdict $verdicts }
        Parallel = { Assert-Answer 'The class in parallel' ($items | Test-BufferSolution -Force -ThrottleLimit 2).Verdict $verdicts }
    })
Write-Ratio '-ThrottleLimit 2: times as fast as one at a time' $time.InTurn $time.Parallel
Write-Ratio '-ThrottleLimit 2: times as fast as the shell loop' $time.Loop $time.Parallel
