using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>
/// Makes a map from a seed. Users keep seeds in place of maps, so this recipe is fixed for good:
/// one SplitMix64 draw a buffer, whose high half picks the kind and whose low half picks the worthiness.
/// </summary>
internal static class RandomMap
{
    private const double DrawRange = 4294967296.0;

    /// <summary>The share of free buffers at which an unlocked buffer is each digit equally often.</summary>
    public static double EvenFreeRatio(double lockedRatio) => (1 - lockedRatio) / 10;

    [MethodImpl(Jit.Hot)]
    public static BufferMap Create(
        int bufferCount, long seed, double freeRatio, double lockedRatio, CancellationToken cancellation = default)
    {
        // The margin admits decimal ratios whose sum rounds to just above 1.
        if (!(freeRatio + lockedRatio <= 1 + 1e-9))
        {
            throw new BufferInputException(ErrorIds.InvalidRatio, FormattableString.Invariant(
                $"The free ratio {freeRatio} and the locked ratio {lockedRatio} must add up to at most 1."));
        }

        ulong lockedBelow = (ulong)Math.Ceiling(lockedRatio * DrawRange);
        ulong freeBelow = lockedBelow + (ulong)Math.Ceiling(freeRatio * DrawRange);
        ulong state = (ulong)seed;
        var cells = new ulong[Cells.WordsFor(bufferCount)];
        for (int i = 0; i < bufferCount; i++)
        {
            if ((i & 0xFFFF) == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            state += 0x9E3779B97F4A7C15;
            ulong draw = state;
            draw = (draw ^ (draw >> 30)) * 0xBF58476D1CE4E5B9;
            draw = (draw ^ (draw >> 27)) * 0x94D049BB133111EB;
            draw ^= draw >> 31;

            ulong kind = draw >> 32;
            int worthiness = 1 + (int)(((draw & uint.MaxValue) * Cells.MaxWorthiness) >> 32);
            int unlocked = kind < freeBelow ? Cells.Free : worthiness;
            Cells.Set(cells, i, kind < lockedBelow ? Cells.Locked : unlocked);
        }

        return new BufferMap(cells, bufferCount);
    }
}
