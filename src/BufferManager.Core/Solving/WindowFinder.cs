using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Solving;

/// <summary>Turns requests into the windows that users see.</summary>
internal static class WindowFinder
{
    public static FlushWindow Best(BufferRequest request, int alignment = 1) =>
        Describe(request, alignment, SolverFor(request, alignment).Search(0, request.BufferCount - request.BlockCount));

    /// <summary>Up to <paramref name="count"/> windows that do not overlap, best first, or the one result that says there is none.</summary>
    public static IEnumerable<FlushWindow> Top(BufferRequest request, int count, int alignment, CancellationToken cancellation)
    {
        var windows = new DisjointWindows(SolverFor(request, alignment), request.BufferCount, cancellation);
        yield return Describe(request, alignment, windows.Take());
        for (int given = 1; given < count && windows.Take() is { } window; given++)
        {
            yield return Describe(request, alignment, window);
        }
    }

    private static Solver SolverFor(BufferRequest request, int alignment) => new(request.Map.Packed, request.BlockCount, alignment);

    private static FlushWindow Describe(BufferRequest request, int alignment, Candidate? window) => window is { } found
        ? new FlushWindow(request, found.Start + 1, found.Cost, Tally.Of(request.Map.Packed, found.Start, request.BlockCount).Occupied)
        : new FlushWindow(request, WhyNone(request, alignment));

    private static string WhyNone(BufferRequest request, int alignment)
    {
        if (request.BlockCount > request.BufferCount)
        {
            return $"The pool is too small: it has {Wording.Count(request.BufferCount, "buffer")}.";
        }

        int longest = UnlockedRuns.Longest(request.Map.Packed, request.BufferCount);
        string run = $"The longest unlocked run is {Wording.Count(longest, "buffer")}";
        return longest < request.BlockCount ? run + "." : $"{run}, but no window in one is aligned to {Wording.Number(alignment)}.";
    }
}
