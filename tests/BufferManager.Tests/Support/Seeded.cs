using System.Globalization;

namespace BufferManager.Tests;

/// <summary>The one source of chance in the tests. `build.ps1 Test -Seed` gives it other values.</summary>
internal static class Seeded
{
    private static readonly uint Seed =
        uint.Parse(Environment.GetEnvironmentVariable("BUFFERMANAGER_SEED") ?? "0", CultureInfo.InvariantCulture);

    public static PCG Generator(uint run) => new(run, 0x9E3779B97F4A7C15 * (run + ((ulong)Seed << 32)));

    public static Random Random(int run = 1) => new((int)Generator((uint)run).Next());

    /// <summary>Checks a property on what it draws from a generator of its own in each run.</summary>
    public static void Check(Action<Random> assert, int runs = 500) => Gen.Int.Check(seed => assert(new Random(seed)), runs);

    /// <summary>Checks a property on the same values whenever the seed is the same. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(this Gen<T> values, Action<T> assert, int runs = 500)
    {
        for (uint run = 1; run <= runs; run++)
        {
            try
            {
                values.Sample(assert, seed: Generator(run).ToString(), iter: 1, threads: 1);
            }
            catch (CsCheckException failure)
            {
                throw new CsCheckException($"Run {run} of -Seed {Seed} failed. {failure.Message}", failure.InnerException);
            }
        }
    }
}
