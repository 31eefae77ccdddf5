using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Solving;

/// <summary>Turns a question about a map or a live pool into the windows that users see.</summary>
internal readonly struct WindowFinder(ulong[] cells, Question question)
{
    /// <summary>Short enough to search again for each next-best window, long enough to keep their list small.</summary>
    private const int StretchLength = 4096;

    private readonly PoolIndex? _index;

    public WindowFinder(PoolIndex index, Question question)
        : this(index.Packed, question) => _index = index;

    public FlushWindow Best() => Describe(Search(question.FirstStart, question.LastStart));

    /// <summary>Up to <paramref name="count"/> windows that do not overlap, best first, or the one result that says there is none.</summary>
    public IEnumerable<FlushWindow> Top(int count) => Disjoint(Arguments.AtLeast(1, count, nameof(count)));

    private IEnumerable<FlushWindow> Disjoint(int count)
    {
        // An index searches a long stretch as fast as a short one.
        var windows = new DisjointWindows(Search, question, _index is null ? StretchLength : question.BufferCount);
        yield return Describe(windows.Take());
        for (int given = 1; given < count && windows.Take() is { } window; given++)
        {
            yield return Describe(window);
        }
    }

    private Candidate? Search(int first, int last) => _index is null
        ? new Solver(cells, question.BlockCount, question.Alignment).Search(first, last)
        : _index.Search(question.BlockCount, question.Alignment, first, last);

    private FlushWindow Describe(Candidate? window) => window is { } found
        ? new FlushWindow(question, found.Start + 1, found.Cost, Tally.Of(cells, found.Start, question.BlockCount).Occupied)
        : new FlushWindow(question, WhyNone());

    private string WhyNone()
    {
        (int start, int end) = (question.FirstStart, question.End);
        if (question.BlockCount > question.BufferCount)
        {
            return $"The pool is too small: it has {Wording.Count(question.BufferCount, "buffer")}.";
        }

        if (question.BlockCount > end - start)
        {
            return $"The range is too small: it has {Wording.Number(Math.Max(0, end - start))} of the pool's {Wording.Count(question.BufferCount, "buffer")}.";
        }

        int longest = (_index?.Runs(start, end) ?? UnlockedRuns.Of(cells, start, end)).Longest;
        string run = $"The longest unlocked run{(end - start < question.BufferCount ? " in the range" : "")} is {Wording.Count(longest, "buffer")}";
        return longest < question.BlockCount ? run + "." : $"{run}, but no window in one is aligned to {Wording.Number(question.Alignment)}.";
    }
}
