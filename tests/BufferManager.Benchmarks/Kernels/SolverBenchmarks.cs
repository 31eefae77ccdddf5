using BenchmarkDotNet.Attributes;
using BufferManager.Solving;

namespace BufferManager.Benchmarks;

/// <summary>The solver alone on one pool of the contest's largest size.</summary>
public class SolverBenchmarks
{
    private const int BufferCount = 100_000;

    private ulong[] _cells;

    [Params("random", "random, 1% locked", "all equal", "falling", "saw-tooth", "period K", "a lock every K+1", "half locked")]
    public string Shape { get; set; }

    [Params(1, 8, 100, 10_000)]
    public int K { get; set; }

    [GlobalSetup]
    public void MakePool()
    {
        // No buffer is free: a window of cost 0 would end both searches early.
        var random = new Random(1);
        char Any() => (char)('1' + random.Next(9));
        char[] period = [.. Enumerable.Range(0, K).Select(_ => Any())];
        Func<int, char> stateAt = Shape switch
        {
            "random" => _ => Any(),
            "random, 1% locked" => _ => random.Next(100) == 0 ? '*' : Any(),
            "all equal" => _ => '5',
            "falling" => i => (char)('9' - (9 * i / BufferCount)),
            "saw-tooth" => i => (char)('9' - (i % 9)),
            "period K" => i => period[i % K],
            "a lock every K+1" => i => i % (K + 1) == K ? '*' : Any(),
            _ => _ => random.Next(2) == 0 ? '*' : Any(),
        };
        _cells = BufferMap.Parse(string.Concat(Enumerable.Range(0, BufferCount).Select(stateAt))).Packed;
        if (Scalar() != Vector() || Scalar() != Word())
        {
            throw new InvalidOperationException($"The kernels disagree on '{Shape}' with K = {K}.");
        }
    }

    [Benchmark(Baseline = true)]
    public int Scalar() => Search(Kernel.Scalar);

    [Benchmark]
    public int Word() => Search(Kernel.Word);

    [Benchmark]
    public int Vector() => Search(Kernel.Vector);

    private int Search(Kernel kernel) => new Solver(_cells, K, Kernel: kernel).Search(0, BufferCount - K)?.Start ?? -1;
}
