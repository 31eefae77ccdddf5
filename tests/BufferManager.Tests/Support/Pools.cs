namespace BufferManager.Tests;

/// <summary>Generators of state text.</summary>
internal static class Pools
{
    /// <summary>The sizes at and around every multiple of a lane, a word and a vector, up to three blocks.</summary>
    public static readonly int[] EdgeSizes =
        [.. Enumerable.Range(1, 200).Where(size => size <= 10 || size % 16 is 15 or 0 or 1 or 2)];

    // Few digits make ties; only 0 and 9 make the steepest sums.
    private static readonly Gen<string> Digits = Gen.OneOfConst("0123456789", "123456789", "09", "19", "12", "5");

    public static Gen<string> OfLength(Gen<int> length) =>
        Gen.Select(length, Digits, Gen.OneOfConst(0, 0, 0.003, 0.02, 0.2, 0.9), Gen.OneOfConst(1, 1, 9, 70), Gen.Int, Make);

    private static string Make(int length, string digits, double lockedRatio, int longestRepeat, int seed)
    {
        var random = new Random(seed);
        var states = new List<char>();
        while (states.Count < length)
        {
            char state = random.NextDouble() < lockedRatio ? '*' : digits[random.Next(digits.Length)];
            states.AddRange(Enumerable.Repeat(state, random.Next(1, longestRepeat + 1)));
        }

        return new string([.. states.Take(length)]);
    }
}
