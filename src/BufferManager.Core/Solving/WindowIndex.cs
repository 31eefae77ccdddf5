using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>Finds the cheapest window of one length and alignment in a live pool, without searching all of it.</summary>
/// <remarks>
/// The starts are cut into buckets. Each has a key, a cost and a start in one number, which is a lower bound on its
/// windows. A segment tree gives the least key. If the window at that start still has that cost it is the answer;
/// otherwise its bucket is searched again. So an edit that raises buffers can be ignored, and one that lowers them needs
/// a search of only the windows over it. Ties go to the first start, since the start is part of the key.
/// </remarks>
internal sealed class WindowIndex
{
    public const int MinBucketLength = 256;

    /// <summary>Holds the tree to 512 KiB.</summary>
    private const int MaxBuckets = 1 << 15;

    private const int StartBits = 28;
    private const long NoWindow = long.MaxValue;

    // Node 1 is the root, the children of node n are 2n and 2n + 1, and the second half are the buckets' own keys.
    private readonly long[] _tree;
    private readonly int _buckets;
    private readonly int _shift;
    private readonly int _lastStart;

    /// <summary>The first entry of the change log that the keys do not reflect. Negative until they are built.</summary>
    private long _nextChange = int.MinValue;

    // How many buckets the search after the last estimate had to look at.
    private int _searchedSinceEstimate;
    private bool _isEstimate;

    public WindowIndex(int bufferCount, int length)
    {
        // A search begins by summing one window. A bucket at least that long keeps the whole linear.
        _lastStart = bufferCount - length;
        while (1 << _shift < Math.Max(MinBucketLength, length) || (bufferCount - 1) >> _shift >= MaxBuckets)
        {
            _shift++;
        }

        _buckets = (_lastStart >> _shift) + 1;
        _tree = new long[2 * _buckets];
    }

    public long LastUse { get; set; }

    /// <summary>Whether <see cref="Estimate"/> is likely to cost less than catching up, based on the last time.</summary>
    [MethodImpl(Jit.Inline)]
    public bool IsFarBehind(ChangeLog changes) =>
        _nextChange >= 0 && changes.Count - _nextChange > (_buckets / 8) + (2 * _searchedSinceEstimate);

    /// <summary>
    /// Resets the keys to lower bounds, with no search. A window splits into shorter parts, and costs at least as much
    /// as the cheapest window of each part's length nearby. The parts' indexes must be up to date, with buckets as long
    /// as this one's. Without this, a replay with many request sizes takes up to 1.6 times as long.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Estimate(List<(WindowIndex Index, int Count)> parts, ChangeLog changes)
    {
        long[] tree = _tree;
        int buckets = _buckets;
        Array.Clear(tree, buckets, buckets);
        foreach ((WindowIndex part, int count) in parts)
        {
            // The first part starts where the window does. The others may start in the next bucket.
            long[] keys = part._tree;
            int offset = part._buckets;
            int leading = part == parts[0].Index ? 1 : 0;
            for (int bucket = 0; bucket < buckets; bucket++)
            {
                long here = keys[offset + bucket];
                long hereOrNext = Lesser(here, keys[Math.Min(offset + bucket + 1, keys.Length - 1)]);
                tree[buckets + bucket] += (leading * CostOf(here)) + ((count - leading) * CostOf(hereOrNext));
            }
        }

        for (int bucket = 0; bucket < buckets; bucket++)
        {
            long cost = tree[buckets + bucket];
            tree[buckets + bucket] = cost >= Slide.LockWeight ? NoWindow : (cost << StartBits) | (uint)(bucket << _shift);
        }

        BuildTree();
        _nextChange = changes.Count;
        _searchedSinceEstimate = 0;
        _isEstimate = true;
    }

    /// <summary>Brings the keys up to date with the change log.</summary>
    [MethodImpl(Jit.Inline)]
    public void Update(in Solver solver, ChangeLog changes)
    {
        if (_nextChange != changes.Count)
        {
            if (!changes.ReachesBackTo(_nextChange) || !TryCatchUp(solver, changes))
            {
                Build(solver);
            }

            _nextChange = changes.Count;
        }
    }

    /// <summary>As <see cref="Solver.Search"/>. The keys must be up to date.</summary>
    [MethodImpl(Jit.Hot)]
    public Candidate? Search(in Solver solver, int first, int last)
    {
        // The buckets that lie wholly in the range come from the tree, and its two ends from the solver.
        int from = (first + (1 << _shift) - 1) >> _shift;
        int to = last == _lastStart ? _buckets : (last + 1) >> _shift;
        long key;
        if (from >= to)
        {
            key = KeyOf(solver, first, last);
        }
        else
        {
            key = Best(solver, from, to);
            key = Math.Min(key, KeyOf(solver, first, (from << _shift) - 1));
            key = Math.Min(key, KeyOf(solver, to << _shift, last));
        }

        _isEstimate = false;
        return key == NoWindow ? null : new Candidate(StartOf(key), CostOf(key));
    }

    /// <summary>The minimum with no branch, since the branch could not be predicted.</summary>
    [MethodImpl(Jit.Inline)]
    private static long Lesser(long one, long other) => one + ((other - one) & ((other - one) >> 63));

    private static int StartOf(long key) => (int)key & ((1 << StartBits) - 1);

    [MethodImpl(Jit.Inline)]
    private static long CostOf(long key) => key >> StartBits;

    [MethodImpl(Jit.Inline)]
    private static long KeyOf(in Solver solver, int first, int last, long below = Slide.LockWeight) =>
        first <= last && solver.Search(first, last, below) is { } best
            ? (best.Cost << StartBits) | (uint)best.Start
            : NoWindow;

    [MethodImpl(Jit.Inline)]
    private long KeyOf(in Solver solver, int bucket) =>
        KeyOf(solver, bucket << _shift, Math.Min(((bucket + 1) << _shift) - 1, _lastStart));

    [MethodImpl(Jit.Hot)]
    private long Best(in Solver solver, int from, int to)
    {
        while (true)
        {
            long key = to - from == _buckets ? _tree[1] : Least(from, to);
            if (key == NoWindow || Tally.Weigh(solver.Cells, StartOf(key), solver.Length) == (CostOf(key), 0))
            {
                return key;
            }

            int bucket = StartOf(key) >> _shift;
            _searchedSinceEstimate += _isEstimate ? 1 : 0;
            SetKey(bucket, KeyOf(solver, bucket));
        }
    }

    /// <summary>Searches the windows over each new change. It gives up when that would cost more than a rebuild.</summary>
    [MethodImpl(Jit.Hot)]
    private bool TryCatchUp(in Solver solver, ChangeLog changes)
    {
        long budget = (long)_lastStart + solver.Length;
        for (long number = _nextChange; number < changes.Count;)
        {
            // Cheap buffers soon get used, so most ranges have been raised again. If no cell is below the range's
            // old maximum, no window over it is cheaper than before the change.
            (int start, int end, int oldMax) = changes[number++];
            if (!Cells.AnyBelow(solver.Cells, start, end - start, oldMax))
            {
                continue;
            }

            // Ranges that are less than a window apart share windows, so they are searched as one.
            for (; number < changes.Count; number++)
            {
                ChangeLog.Entry next = changes[number];
                if (next.Start >= end + solver.Length || start >= next.End + solver.Length)
                {
                    break;
                }

                start = Math.Min(start, next.Start);
                end = Math.Max(end, next.End);
            }

            // The budget affects only speed. Catching up and rebuilding both give correct keys.
            budget -= end - start + solver.Length;
            if (budget < 0)
            {
                return false;
            }

            // The first start is rounded down to a whole word of cells, where the kernels begin fastest.
            int first = Math.Max(0, start - solver.Length + 1) & -Cells.PerWord;
            int last = Math.Min(end - 1, _lastStart);
            while (first <= last)
            {
                int bucket = first >> _shift;
                int following = (bucket + 1) << _shift;
                long below = Math.Min(CostOf(_tree[_buckets + bucket]) + 1, Slide.LockWeight);
                long key = KeyOf(solver, first, Math.Min(last, following - 1), below);
                if (key < _tree[_buckets + bucket])
                {
                    SetKey(bucket, key);
                }

                first = following;
            }
        }

        return true;
    }

    [MethodImpl(Jit.Hot)]
    private void Build(in Solver solver)
    {
        for (int bucket = 0; bucket < _buckets; bucket++)
        {
            _tree[_buckets + bucket] = KeyOf(solver, bucket);
        }

        BuildTree();
    }

    [MethodImpl(Jit.Hot)]
    private void BuildTree()
    {
        for (int node = _buckets - 1; node > 0; node--)
        {
            _tree[node] = Lesser(_tree[2 * node], _tree[(2 * node) + 1]);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void SetKey(int bucket, long key)
    {
        long[] tree = _tree;
        for (int node = _buckets + bucket; node > 0 && tree[node] != key; node >>= 1)
        {
            tree[node] = key;
            key = Lesser(key, tree[node ^ 1]);
        }
    }

    private long Least(int from, int to)
    {
        long least = NoWindow;
        for (from += _buckets, to += _buckets; from < to; from >>= 1, to >>= 1)
        {
            if ((from & 1) != 0)
            {
                least = Math.Min(least, _tree[from++]);
            }

            if ((to & 1) != 0)
            {
                least = Math.Min(least, _tree[--to]);
            }
        }

        return least;
    }
}
