using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Solving;

/// <summary>Answers a query on a map or a live pool with <see cref="FlushWindow"/> results.</summary>
internal readonly struct WindowFinder(ulong[] cells, WindowQuery query)
{
    /// <summary>-Top searches the pool in stretches. Shorter ones are faster to search again, but there are more of them.</summary>
    private const int StretchLength = 4096;

    private readonly PoolIndex? _index;

    public WindowFinder(PoolIndex index, WindowQuery query)
        : this(index.Packed, query) => _index = index;

    public FlushWindow Best() => Describe(Search(query.FirstStart, query.LastStart));

    /// <summary>The best windows that do not overlap, best first, or one result that says why there is none.</summary>
    public IEnumerable<FlushWindow> Top(int count) => Disjoint(Arguments.AtLeast(1, count, nameof(count)));

    private IEnumerable<FlushWindow> Disjoint(int count)
    {
        // An index searches a long stretch as fast as a short one.
        var windows = new DisjointWindows(Search, query, _index is null ? StretchLength : query.BufferCount);
        yield return Describe(windows.Take());
        for (int given = 1; given < count && windows.Take() is { } window; given++)
        {
            yield return Describe(window);
        }
    }

    private Candidate? Search(int first, int last) => _index is null
        ? new Solver(cells, query.BlockCount, query.Alignment).Search(first, last)
        : _index.Search(query.BlockCount, query.Alignment, first, last);

    private FlushWindow Describe(Candidate? window) => window is { } found
        ? new FlushWindow(query, found.Start + 1, found.Cost, Tally.Of(cells, found.Start, query.BlockCount).Occupied)
        : new FlushWindow(query, WhyNone());

    private string WhyNone()
    {
        int start = query.FirstStart;
        int end = query.End;
        if (query.BlockCount > query.BufferCount)
        {
            return $"The pool is too small: it has {Wording.Count(query.BufferCount, "buffer")}.";
        }

        if (query.BlockCount > end - start)
        {
            string size = Wording.Number(Math.Max(0, end - start));
            return $"The range is too small: it has {size} of the pool's {Wording.Count(query.BufferCount, "buffer")}.";
        }

        int longest = (_index?.Runs(start, end) ?? UnlockedRuns.Of(cells, start, end)).Longest;
        string where = end - start < query.BufferCount ? " in the range" : "";
        string run = $"The longest unlocked run{where} is {Wording.Count(longest, "buffer")}";
        return longest < query.BlockCount
            ? run + "."
            : $"{run}, but no window in one is aligned to {Wording.Number(query.Alignment)}.";
    }
}
