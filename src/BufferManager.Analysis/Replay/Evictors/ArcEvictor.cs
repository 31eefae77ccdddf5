using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// Megiddo and Modha's ARC (FAST 03), with a real-valued target. The lists T1 and T2 are the cache: blocks seen once,
/// and more often. B1 and B2 remember what each has evicted.
/// </summary>
internal sealed class ArcEvictor(int size) : Evictor(2 * size)
{
    private const int T1 = 0;
    private const int T2 = 1;
    private const int B1 = 2;
    private const int B2 = 3;

    private readonly EntryLists _lists = new(2 * size, listCount: 4);
    private int _usedEntries;

    /// <summary>The length that T1 should have.</summary>
    private double _target;

    [MethodImpl(Jit.Hot)]
    public override int Show(ulong block)
    {
        int entry = Find(block);
        WasHit = entry >= 0 && _lists.ListOf(entry) <= T2;
        if (entry < 0)
        {
            // Case IV of the paper: the block is in no list.
            entry = MakeRoom();
            Remember(block, entry);
            _lists.Append(entry, T1);
            return entry;
        }

        if (!WasHit)
        {
            // Cases II and III: it is in B1 or B2. A hit, case I, only moves it.
            bool isInB2 = _lists.ListOf(entry) == B2;
            Adapt(isInB2);
            Replace(isInB2);
        }

        _lists.Remove(entry);
        _lists.Append(entry, T2);
        return entry;
    }

    [MethodImpl(Jit.Hot)]
    protected override byte Rate(int entry) => _lists.ListOf(entry) switch
    {
        T1 => OnProbation,
        T2 => Protected,
        _ => Unwanted,
    };

    [MethodImpl(Jit.Inline)]
    private void Adapt(bool isInB2)
    {
        double own = _lists.Length(isInB2 ? B2 : B1);
        double other = _lists.Length(isInB2 ? B1 : B2);
        double step = other > own ? other / own : 1;
        _target = isInB2 ? Math.Max(0, _target - step) : Math.Min(size, _target + step);
    }

    /// <summary>Gives an entry for a new block: by case IV.A if T1 and B1 fill the size, and else by IV.B.</summary>
    [MethodImpl(Jit.Inline)]
    private int MakeRoom()
    {
        if (_lists.Length(T1) == size)
        {
            return Evict(T1);
        }

        int entry;
        if (_lists.Length(T1) + _lists.Length(B1) == size)
        {
            entry = _lists.RemoveOldest(B1);
        }
        else
        {
            entry = _usedEntries == EntryCount ? _lists.RemoveOldest(B2) : _usedEntries++;
        }

        if (_lists.Length(T1) + _lists.Length(T2) == size)
        {
            Replace(isInB2: false);
        }

        return entry;
    }

    [MethodImpl(Jit.Inline)]
    private void Replace(bool isInB2)
    {
        int length = _lists.Length(T1);
        bool isFromT1 = length > 0 && (length > _target || (isInB2 && length == _target));
        _lists.Append(Evict(isFromT1 ? T1 : T2), isFromT1 ? B1 : B2);
    }

    [MethodImpl(Jit.Inline)]
    private int Evict(int list)
    {
        int entry = _lists.RemoveOldest(list);
        NoteEvicted(entry);
        return entry;
    }
}
