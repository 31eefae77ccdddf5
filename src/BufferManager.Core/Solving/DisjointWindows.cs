namespace BufferManager.Solving;

/// <summary>
/// Gives the best window, then the best that does not overlap it, and so on. The starts are cut into
/// stretches that each know their own best, so taking a window searches only the stretches it touches.
/// </summary>
internal sealed class DisjointWindows
{
    /// <summary>Short enough to search again for each window, long enough to keep the list small.</summary>
    private const int StretchLength = 4096;

    private readonly Solver _solver;
    private readonly LinkedList<Stretch> _byPosition = new();
    private readonly SortedSet<LinkedListNode<Stretch>> _byCost = new(Comparer<LinkedListNode<Stretch>>.Create(
        static (a, b) => (a.Value.Best.Cost, a.Value.Best.Start).CompareTo((b.Value.Best.Cost, b.Value.Best.Start))));

    public DisjointWindows(Solver solver, int bufferCount, CancellationToken cancellation, int stretchLength = StretchLength)
    {
        _solver = solver;

        // A search begins by summing one window. A stretch at least that long keeps the whole linear.
        int length = Math.Max(stretchLength, solver.Length);
        int lastStart = bufferCount - solver.Length;
        for (int first = 0; first <= lastStart; first += length)
        {
            cancellation.ThrowIfCancellationRequested();
            Add(first, Math.Min(first + length - 1, lastStart), before: null);
        }
    }

    public Candidate? Take()
    {
        if (_byCost.Min is not { } node)
        {
            return null;
        }

        Candidate taken = node.Value.Best;
        int firstOverlap = taken.Start - _solver.Length + 1;
        int lastOverlap = taken.Start + _solver.Length - 1;
        while (node.Previous is { } previous && previous.Value.Last >= firstOverlap)
        {
            node = previous;
        }

        while (node is not null && node.Value.First <= lastOverlap)
        {
            LinkedListNode<Stretch>? next = node.Next;
            _byCost.Remove(node);
            _byPosition.Remove(node);
            Add(node.Value.First, firstOverlap - 1, next);
            Add(lastOverlap + 1, node.Value.Last, next);
            node = next;
        }

        return taken;
    }

    private void Add(int first, int last, LinkedListNode<Stretch>? before)
    {
        if (_solver.Search(first, last) is { } best)
        {
            var stretch = new Stretch(first, last, best);
            _byCost.Add(before is null ? _byPosition.AddLast(stretch) : _byPosition.AddBefore(before, stretch));
        }
    }

    private readonly record struct Stretch(int First, int Last, Candidate Best);
}
