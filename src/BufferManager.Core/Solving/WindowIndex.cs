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
    private const int ShortestStretch = 256;

    /// <summary>Holds the tree to 256 KiB.</summary>
    private const int MaxStretches = 1 << 14;

    private const int StartBits = 28;
    private const long NoWindow = long.MaxValue;

    // Node 1 is the root, the children of node n are 2n and 2n + 1, and the second half are the stretches' own keys.
    private readonly long[] _tree;
    private readonly int _stretches;
    private readonly int _shift;
    private readonly int _lastStart;

    /// <summary>The number of the first lowering that the keys do not allow for.</summary>
    private long _seen = int.MinValue;

    public WindowIndex(int bufferCount, int length)
    {
        // A search begins by summing one window. A stretch at least that long keeps the whole linear.
        _lastStart = bufferCount - length;
        while (1 << _shift < Math.Max(ShortestStretch, length) || _lastStart >> _shift >= MaxStretches)
        {
            _shift++;
        }

        _stretches = (_lastStart >> _shift) + 1;
        _tree = new long[2 * _stretches];
    }

    public long LastUse { get; set; }

    [MethodImpl(Jit.Hot)]
    public Candidate? Search(in Solver solver, Lowerings lowerings, int first, int last)
    {
        if (_seen != lowerings.Count)
        {
            if (!lowerings.ReachBackTo(_seen) || !TryCatchUp(solver, lowerings))
            {
                Build(solver);
            }

            _seen = lowerings.Count;
        }

        // The stretches that lie wholly in the range come from the tree, and its two ends from the solver.
        int from = (first + (1 << _shift) - 1) >> _shift;
        int to = last == _lastStart ? _stretches : (last + 1) >> _shift;
        long key = from >= to
            ? KeyOf(solver, first, last)
            : Math.Min(Best(solver, from, to), Math.Min(KeyOf(solver, first, (from << _shift) - 1), KeyOf(solver, to << _shift, last)));
        return key == NoWindow ? null : new Candidate(StartOf(key), key >> StartBits);
    }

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
            if (key == NoWindow || (Tally.Of(solver.Cells, StartOf(key), solver.Length) is { Locked: 0 } now && now.Worthiness == key >> StartBits))
            {
                return key;
            }

            int stretch = StartOf(key) >> _shift;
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
            // Ranges that are less than a window apart share windows, so they are searched as one.
            (int start, int end) = lowerings[number++];
            for (; number < lowerings.Count && lowerings[number] is var next && next.Start < end + solver.Length && start < next.End + solver.Length; number++)
            {
                (start, end) = (Math.Min(start, next.Start), Math.Max(end, next.End));
            }

            if ((budget -= end - start + solver.Length) < 0)
            {
                return false;
            }

            for (int first = Math.Max(0, start - solver.Length + 1), last = Math.Min(end - 1, _lastStart); first <= last;)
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

        for (int node = _stretches - 1; node > 0; node--)
        {
            _tree[node] = Math.Min(_tree[2 * node], _tree[(2 * node) + 1]);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void SetKey(int stretch, long key)
    {
        long[] tree = _tree;
        for (int node = _stretches + stretch; node > 0 && tree[node] != key; node >>= 1)
        {
            tree[node] = key;

            // The least of the two, with no branch: which one it is cannot be predicted.
            long above = tree[node ^ 1] - key;
            key += above & (above >> 63);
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
