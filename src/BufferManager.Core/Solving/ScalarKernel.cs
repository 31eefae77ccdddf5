using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>The sliding sum, one start at a time. It runs everywhere and does the ends for the wider kernels.</summary>
internal static class ScalarKernel
{
    private static readonly long[] Weights = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, Slide.LockWeight];

    /// <summary>Tries the aligned starts after the slide's own, up to <paramref name="last"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Advance(ref Slide slide, int last, int alignment)
    {
        long[] weights = Weights;
        ulong[] cells = slide.Cells;
        int length = slide.Length;
        int start = slide.Start;
        long weight = slide.Weight;
        long best = slide.BestCost;
        if (best == 0)
        {
            return;
        }

        while (start < last)
        {
            weight += weights[Cells.Get(cells, start + length)] - weights[Cells.Get(cells, start)];
            start++;
            if (weight < best && (alignment == 1 || start % alignment == 0))
            {
                slide.BestStart = start;
                best = weight;
                if (best == 0)
                {
                    break;
                }
            }
        }

        slide.Start = start;
        slide.Weight = weight;
        slide.BestCost = best;
    }
}
