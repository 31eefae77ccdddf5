using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>What is known of the windows of one length and alignment in a live pool.</summary>
/// <remarks>
/// The starts are cut into stretches. Each has a key: a cost and a start that none of its windows beats. A tree gives the
/// least key. If that window still has that cost it is the answer; otherwise its stretch is searched again. So an edit that
/// raises buffers needs no notice, and one that lowers them needs a search of only the windows over it. Ties cost nothing,
/// since the start is part of the key.
/// </remarks>
internal sealed class WindowIndex
{
    public const int ShortestStretch = 256;

    /// <summary>Holds the tree to 512 KiB.</summary>
    private const int MaxStretches = 1 << 15;

    private const int StartBits = 28;
    private const long NoWindow = long.MaxValue;

    // Node 1 is the root, the children of node n are 2n and 2n + 1, and the second half are the stretches' own keys.
    private readonly long[] _tree;
    private readonly int _stretches;
    private readonly int _shift;
    private readonly int _lastStart;

    /// <summary>The number of the first lowering that the keys do not allow for.</summary>
    private long _seen = int.MinValue;

    // How many stretches the search after the last estimate had to look at.
    private int _searchedSinceEstimate;
    private bool _isEstimate;

    public WindowIndex(int bufferCount, int length)
    {
        // A search begins by summing one window. A stretch at least that long keeps the whole linear.
        _lastStart = bufferCount - length;
        while (1 << _shift < Math.Max(ShortestStretch, length) || (bufferCount - 1) >> _shift >= MaxStretches)
        {
            _shift++;
        }

        _stretches = (_lastStart >> _shift) + 1;
        _tree = new long[2 * _stretches];
    }

    public long LastUse { get; set; }

    /// <summary>Whether <see cref="Estimate"/> is likely to cost less than catching up, judging by the last time.</summary>
    [MethodImpl(Jit.Inline)]
    public bool IsFarBehind(Lowerings lowerings) => _seen >= 0 && lowerings.Count - _seen > (_stretches / 8) + (2 * _searchedSinceEstimate);

    /// <summary>Starts afresh with no search: a window costs at least as much as the cheapest windows of the lengths that add up to its own.</summary>
    /// <param name="parts">The indexes of those lengths, up to date, with stretches as long as this one's.</param>
    /// <param name="lowerings">Those that they allow for.</param>
    [MethodImpl(Jit.Hot)]
    public void Estimate(List<(WindowIndex Index, int Count)> parts, Lowerings lowerings)
    {
        (long[] tree, int stretches) = (_tree, _stretches);
        Array.Clear(tree, stretches, stretches);
        foreach ((WindowIndex part, int count) in parts)
        {
            // The first part starts where the window does. The others may start in the next stretch.
            (long[] keys, int offset) = (part._tree, part._stretches);
            int own = part == parts[0].Index ? 1 : 0;
            for (int stretch = 0; stretch < stretches; stretch++)
            {
                long here = keys[offset + stretch];
                long hereOrNext = Lesser(here, keys[Math.Min(offset + stretch + 1, keys.Length - 1)]);
                tree[stretches + stretch] += (own * (here >> StartBits)) + ((count - own) * (hereOrNext >> StartBits));
            }
        }

        for (int stretch = 0; stretch < stretches; stretch++)
        {
            long cost = tree[stretches + stretch];
            tree[stretches + stretch] = cost >= Slide.LockWeight ? NoWindow : (cost << StartBits) | (uint)(stretch << _shift);
        }

        BuildTree();
        (_seen, _searchedSinceEstimate, _isEstimate) = (lowerings.Count, 0, true);
    }

    /// <summary>Makes the keys allow for every lowering.</summary>
    [MethodImpl(Jit.Inline)]
    public void Update(in Solver solver, Lowerings lowerings)
    {
        if (_seen != lowerings.Count)
        {
            if (!lowerings.ReachBackTo(_seen) || !TryCatchUp(solver, lowerings))
            {
                Build(solver);
            }

            _seen = lowerings.Count;
        }
    }

    /// <summary>The first of the cheapest windows that start from <paramref name="first"/> to <paramref name="last"/>. The keys must be up to date.</summary>
    [MethodImpl(Jit.Hot)]
    public Candidate? Search(in Solver solver, int first, int last)
    {
        // The stretches that lie wholly in the range come from the tree, and its two ends from the solver.
        int from = (first + (1 << _shift) - 1) >> _shift;
        int to = last == _lastStart ? _stretches : (last + 1) >> _shift;
        long key = from >= to
            ? KeyOf(solver, first, last)
            : Math.Min(Best(solver, from, to), Math.Min(KeyOf(solver, first, (from << _shift) - 1), KeyOf(solver, to << _shift, last)));
        _isEstimate = false;
        return key == NoWindow ? null : new Candidate(StartOf(key), key >> StartBits);
    }

    /// <summary>With no branch, since which one it is cannot be predicted.</summary>
    [MethodImpl(Jit.Inline)]
    private static long Lesser(long one, long other) => one + ((other - one) & ((other - one) >> 63));

    private static int StartOf(long key) => (int)key & ((1 << StartBits) - 1);

    [MethodImpl(Jit.Inline)]
    private static long KeyOf(in Solver solver, int first, int last, long below = Slide.LockWeight) =>
        first <= last && solver.Search(first, last, below) is { } best ? (best.Cost << StartBits) | (uint)best.Start : NoWindow;

    [MethodImpl(Jit.Inline)]
    private long KeyOf(in Solver solver, int stretch) => KeyOf(solver, stretch << _shift, Math.Min(((stretch + 1) << _shift) - 1, _lastStart));

    [MethodImpl(Jit.Hot)]
    private long Best(in Solver solver, int from, int to)
    {
        while (true)
        {
            long key = to - from == _stretches ? _tree[1] : Least(from, to);
            if (key == NoWindow || Tally.Weigh(solver.Cells, StartOf(key), solver.Length) == (key >> StartBits, 0))
            {
                return key;
            }

            int stretch = StartOf(key) >> _shift;
            _searchedSinceEstimate += _isEstimate ? 1 : 0;
            SetKey(stretch, KeyOf(solver, stretch));
        }
    }

    /// <summary>Searches the windows over each new lowering. It gives up when that would cost more than starting afresh.</summary>
    [MethodImpl(Jit.Hot)]
    private bool TryCatchUp(in Solver solver, Lowerings lowerings)
    {
        long budget = (long)_lastStart + solver.Length;
        for (long number = _seen; number < lowerings.Count;)
        {
            // A range that is as dear again as it was has no new window. That is the fate of most, since cheap buffers get used.
            (int start, int end, int was) = lowerings[number++];
            if (!Cells.AnyBelow(solver.Cells, start, end - start, was))
            {
                continue;
            }

            // Ranges that are less than a window apart share windows, so they are searched as one.
            for (; number < lowerings.Count && lowerings[number] is var next && next.Start < end + solver.Length && start < next.End + solver.Length; number++)
            {
                (start, end) = (Math.Min(start, next.Start), Math.Max(end, next.End));
            }

            if ((budget -= end - start + solver.Length) < 0)
            {
                return false;
            }

            // From a whole word of cells, the first sum and the vector kernel have no odd part to begin with.
            for (int first = Math.Max(0, start - solver.Length + 1) & -Cells.PerWord, last = Math.Min(end - 1, _lastStart); first <= last;)
            {
                int stretch = first >> _shift;
                int following = (stretch + 1) << _shift;
                long key = KeyOf(solver, first, Math.Min(last, following - 1), Math.Min((_tree[_stretches + stretch] >> StartBits) + 1, Slide.LockWeight));
                if (key < _tree[_stretches + stretch])
                {
                    SetKey(stretch, key);
                }

                first = following;
            }
        }

        return true;
    }

    [MethodImpl(Jit.Hot)]
    private void Build(in Solver solver)
    {
        for (int stretch = 0; stretch < _stretches; stretch++)
        {
            _tree[_stretches + stretch] = KeyOf(solver, stretch);
        }

        BuildTree();
    }

    [MethodImpl(Jit.Hot)]
    private void BuildTree()
    {
        for (int node = _stretches - 1; node > 0; node--)
        {
            _tree[node] = Lesser(_tree[2 * node], _tree[(2 * node) + 1]);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void SetKey(int stretch, long key)
    {
        long[] tree = _tree;
        for (int node = _stretches + stretch; node > 0 && tree[node] != key; node >>= 1)
        {
            tree[node] = key;
            key = Lesser(key, tree[node ^ 1]);
        }
    }

    private long Least(int from, int to)
    {
        long least = NoWindow;
        for (from += _stretches, to += _stretches; from < to; from >>= 1, to >>= 1)
        {
            least = (from & 1) != 0 ? Math.Min(least, _tree[from++]) : least;
            least = (to & 1) != 0 ? Math.Min(least, _tree[--to]) : least;
        }

        return least;
    }
}
