using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>The cells of a live pool, with a <see cref="WindowIndex"/> for each kind of window lately asked for.</summary>
/// <remarks>
/// A kind is a length and an alignment. An edit touches no window index: each catches up when it is next searched, so
/// many kinds do not slow the edits. Positions count from 0.
/// </remarks>
internal sealed class PoolIndex(ulong[] sharedCells, int bufferCount)
{
    /// <summary>With <see cref="WindowIndex"/>'s own bound, this holds all of them to 128 MiB.</summary>
    public const int MaxKinds = 256;

    /// <summary>The lengths into which <see cref="WindowIndex.Estimate"/> splits any other.</summary>
    private static readonly int[] PartLengths = [64, 16, 8, 4, 1];

    private readonly Dictionary<long, WindowIndex> _byKind = [];
    private readonly ChangeLog _changes = new(bufferCount);
    private readonly List<(WindowIndex, int)> _parts = [];
    private RunIndex? _runs;
    private long _searches;

    /// <summary>Whether a map has the same array, which must then be copied before a change.</summary>
    private bool _isShared = true;

    public int BufferCount => bufferCount;

    public int KindCount => _byKind.Count;

    public ulong[] Packed { get; private set; } = sharedCells;

    /// <summary>A snapshot of the cells. The next edit copies them first.</summary>
    public ulong[] Share()
    {
        _isShared = true;
        return Packed;
    }

    [MethodImpl(Jit.Hot)]
    public void Fill(int start, int count, int cell)
    {
        int highest = cell;
        while (Cells.AnyAbove(Packed, start, count, highest))
        {
            highest = Math.Max(highest + 1, Cells.Get(Packed, start));
        }

        BeginChange(start, count, highest > cell ? highest : null);
        Cells.Fill(Packed, start, count, cell);
    }

    /// <summary>Takes 1 from each worthiness above 1 in a range that has no lock.</summary>
    [MethodImpl(Jit.Hot)]
    public void LowerTowardsOne(int start, int end)
    {
        if (Cells.AnyAbove(Packed, start, end - start, 1))
        {
            BeginChange(start, end - start, loweredFrom: Cells.MaxWorthiness);
            for (int index = start; index < end; index = Cells.NextWord(index))
            {
                ref ulong word = ref Packed[index >> 4];
                word -= ((word >> 1) | (word >> 2) | (word >> 3)) & Cells.Ones & Cells.Mask(index, end);
            }
        }
    }

    /// <inheritdoc cref="Solver.Search"/>
    [MethodImpl(Jit.Hot)]
    public Candidate? Search(int length, int alignment, int first, int last)
    {
        if (first > last)
        {
            return null;
        }

        WindowIndex index = IndexFor(length, alignment);
        var solver = new Solver(Packed, length, alignment);
        bool canEstimate = alignment == 1 && length < WindowIndex.MinBucketLength;
        if (canEstimate && index.IsFarBehind(_changes) && Array.IndexOf(PartLengths, length) < 0)
        {
            index.Estimate(PartsOf(length), _changes);
        }

        index.Update(solver, _changes);
        return index.Search(solver, first, last);
    }

    public UnlockedRuns Runs(int start, int end) => (_runs ??= new RunIndex(bufferCount)).Of(Packed, start, end);

    [MethodImpl(Jit.Inline)]
    private void BeginChange(int start, int count, int? loweredFrom)
    {
        if (_isShared)
        {
            Packed = (ulong[])Packed.Clone();
            _isShared = false;
        }

        if (loweredFrom is { } oldMax && _searches > 0)
        {
            _changes.Add(start, start + count, oldMax);
        }

        _runs?.Forget(start, start + count);
    }

    /// <summary>The indexes of the parts that add up to a length, and how many there are of each.</summary>
    [MethodImpl(Jit.Hot)]
    private List<(WindowIndex, int)> PartsOf(int length)
    {
        _parts.Clear();
        foreach (int part in PartLengths)
        {
            if (length >= part)
            {
                WindowIndex index = IndexFor(part, 1);
                index.Update(new Solver(Packed, part), _changes);
                _parts.Add((index, length / part));
                length %= part;
            }
        }

        return _parts;
    }

    [MethodImpl(Jit.Inline)]
    private WindowIndex IndexFor(int length, int alignment)
    {
        long kind = ((long)(alignment - 1) << 32) | (uint)length;
        WindowIndex index = _byKind.TryGetValue(kind, out WindowIndex? known) ? known : Add(kind, length);
        index.LastUse = ++_searches;
        return index;
    }

    private WindowIndex Add(long kind, int length)
    {
        if (KindCount == MaxKinds)
        {
            var oldest = _byKind.Aggregate(static (one, other) => one.Value.LastUse < other.Value.LastUse ? one : other);
            _byKind.Remove(oldest.Key);
        }

        var index = new WindowIndex(bufferCount, length);
        _byKind[kind] = index;
        return index;
    }
}
