using System.Runtime.CompilerServices;

namespace BufferManager.Solving;

/// <summary>Finds the cheapest window of one length in packed cells, in time linear in the range searched.</summary>
/// <remarks>Only starts that are multiples of <paramref name="Alignment"/> count.</remarks>
internal readonly partial record struct Solver(ulong[] Cells, int Length, int Alignment = 1, Kernel Kernel = Kernel.Vector)
{
    /// <summary>
    /// The first of the cheapest windows that start from <paramref name="first"/> to <paramref name="last"/>, if any
    /// costs less than <paramref name="below"/>.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public Candidate? Search(int first, int last, long below = Slide.LockWeight)
    {
        if (first > last)
        {
            return null;
        }

        var slide = new Slide(Cells, Length, first, below);
        if (slide.Weight < slide.BestCost && (Alignment == 1 || first % Alignment == 0))
        {
            slide.BestStart = first;
            slide.BestCost = slide.Weight;
        }

        if (Kernel == Kernel.Vector)
        {
            AdvanceByVector(ref slide, last, Alignment);
        }

        // After the vector kernel at most one block of 64 starts is left, which is not worth the word kernel.
        if (Kernel != Kernel.Scalar && last - slide.Start > 64)
        {
            WordKernel.Advance(ref slide, last, Alignment);
        }

        if (slide.Start < last)
        {
            ScalarKernel.Advance(ref slide, last, Alignment);
        }

        return slide.BestStart < 0 ? null : new Candidate(slide.BestStart, slide.BestCost);
    }

    static partial void AdvanceByVector(ref Slide slide, int last, int alignment);
}
