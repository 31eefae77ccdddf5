using BufferManager.Contest;
using BufferManager.Maps;

namespace BufferManager.TestSets;

/// <summary>Makes the built-in tests. Each one aims at mistakes that contestants make.</summary>
internal static class BuiltInTests
{
    public const long DefaultSeed = 1;

    private const int N = ContestFormat.MaxBufferCount;
    private const int K = ContestFormat.MaxBlockCount;

    private static readonly int[] LineLengths = [79, 80, 81, 161, 160];

    /// <summary>A script may call the cmdlet once for each program, and making the tests takes as long as several runs.</summary>
    private static readonly Lazy<SolutionTest[]> DefaultTests = new(static () => Generate(DefaultSeed));

    /// <summary>The tests, smallest first. The seed changes no size, so it changes no name either.</summary>
    public static SolutionTest[] Create(long seed) => seed == DefaultSeed ? [.. DefaultTests.Value] : Generate(seed);

    private static SolutionTest[] Generate(long seed)
    {
        var random = new Random((int)(((ulong)seed * 0x9E3779B97F4A7C15) >> 33));
        Draft[] tests = [.. Tiny(), .. LineBoundaries(), .. RandomCases(random), .. Largest(random), .. CaseAfterCase()];
        IEnumerable<Draft> bySize = tests.OrderBy(static test => test.Cases.Sum(static request => request.BufferCount));
        return [.. bySize.Select(static (test, index) => new SolutionTest($"{index + 1:D2}-{test.Name}", test.Cases))];
    }

    private static Draft[] Tiny() =>
    [
        // This test comes first. Its answers differ, so that a program cannot pass it in the wrong input form by luck.
        Test("one-or-two-buffers", ("0", 1), ("*", 1), ("9", 1), ("10", 1), ("*5", 1)),
        Test("k-equals-n", ("352", 3), ("999", 3), ("3*2", 3), ("12*", 3)),
        Test("k-above-n", ("0", 2), ("12", 3), ("00000", K)),
        Test("ties", ("11", 1), ("5*5", 1), ("30912", 2), ("12*03", 2), ("9119119", 2)),
        Test("free-buffers", ("0000", 2), ("0911", 2), ("01*00", 2), ("900900", 2)),
        Test("no-window", ("***", 1), ("1*2*", 2), ("00*00", 3)),
        Test("lock-at-an-end", ("*12", 2), ("21*", 2), ("*991*", 2), ("**3", 1)),
        Test("best-first-or-last", ("1199", 2), ("9911", 2), ("98765", 1), ("54321", 3), ("23919", 2)),
        Test("best-beside-a-lock", ("99*11", 2), ("9*119", 2), ("911*22", 2), ("0*0*99", 2), ("55**129", 2)),
    ];

    private static Draft[] LineBoundaries() =>
    [
        Test("line-lengths", [.. LineLengths.Select(static count => (Repeat("7", count - 2) + "21", 2))]),
        Test(
            "window-across-lines",
            (Repeat("8", 78) + "1111" + Repeat("8", 78), 4),
            (Repeat("5", 78) + "0*12" + Repeat("5", 30), 2),
            (Repeat("5", 79) + "0*12" + Repeat("5", 30), 2),
            (Repeat("9", 70) + Repeat("8", 100) + Repeat("9", 70), 100)),
    ];

    private static Draft[] RandomCases(Random random)
    {
        (string, int) Case(string alphabet, int count, int mostBlocks) => (
            new string([.. Enumerable.Range(0, count).Select(_ => alphabet[random.Next(alphabet.Length)])]),
            random.Next(1, mostBlocks + 1));

        Draft Small(string name, string alphabet, int cases) =>
            Test(name, [.. Enumerable.Range(0, cases).Select(index => Case(alphabet, 30 - (2 * index), 6))]);

        return
        [
            Small("random-zeros-and-ones", "00111*", 12),
            Small("random-eights-and-nines", "89", 8),
            Small("random-digits", "0123456789", 8),
            Small("random-with-locks", "0123456789**", 12),
            Test("random-medium", Case(Repeat("0123456789", 30) + "*", 1025, 200), Case("789", 4097, 1000)),
        ];
    }

    private static Draft[] Largest(Random random)
    {
        Draft Drawn(string name, int blockCount, double lockedRatio) =>
            new(name, [SolutionTest.Case(RandomMap.Create(N, random.Next(), freeRatio: 0.1, lockedRatio), blockCount)]);

        string runTooShort = Repeat("0", K - 1) + "*";
        string falling = string.Concat("9876543210".Select(static state => new string(state, N / 10)));

        // The last tie follows K locks. A sliding sum of huge floating-point costs rounds its fives down, and so prefers it.
        string lastTie = Repeat("*", K) + Repeat("5", K / 2) + Repeat("3", K / 2);
        string lateTies = Repeat("5", (6 * K) - 1) + "*" + Repeat("4", K + 1) + lastTie + Repeat("9", K - 1);
        return
        [
            Test("large-all-nines", (Repeat("9", N), K)),
            Test("large-all-free", (Repeat("0", N), K)),

            // If a lock is a huge floating-point cost, a sum of all states so far has no room left for the ones.
            Test("large-after-many-locks", (Repeat("*", N - 10) + "1100000000", 1)),
            Test("large-runs-too-short", (Repeat(runTooShort, N / K), K)),
            Test("large-best-buffer-last", (Repeat("9", N - 1) + "8", 1)),
            Test("large-best-window-last", (Repeat("9", N - 1) + "8", K)),
            Test("large-falling-values", (falling, K)),
            Test("large-late-ties", (lateTies, K)),

            // A lock that is only a large cost is too cheap beside these nines, or else many locks make the sum overflow.
            Test("large-one-costly-window", (Repeat("*", 2 * K) + Repeat(runTooShort, (N / K) - 3) + Repeat("9", K), K)),
            Drawn("large-random", K, lockedRatio: 0.00002),
            Drawn("large-random-with-locks", 100, lockedRatio: 0.02),
        ];
    }

    /// <summary>These catch variables that are not reset, and input that is left unread once the answer is known.</summary>
    private static Draft[] CaseAfterCase() =>
    [
        Test("cheap-then-costly", ("900", 2), ("9988", 2), ("*9*", 2), ("765", 2), ("1*11", 2)),
        Test("long-then-short", (Repeat("0", 200), 3), ("98", 1), (Repeat("1", 170), 171),
            ("97", 2), (Repeat("*", 90), 1), ("5", 2), ("876", 1)),
        Test("large-then-short", (Repeat("1", N - 1) + "0", K), (Repeat("9", K) + "8", K), ("91", 1)),
    ];

    private static Draft Test(string name, params (string States, int BlockCount)[] cases) =>
        new(name, [.. cases.Select(static one => SolutionTest.Case(one.States, one.BlockCount))]);

    private static string Repeat(string text, int count) =>
        text.Length == 1 ? new string(text[0], count) : string.Concat(Enumerable.Repeat(text, count));

    /// <summary>A test before it gets its number.</summary>
    private sealed record Draft(string Name, BufferRequest[] Cases);
}
