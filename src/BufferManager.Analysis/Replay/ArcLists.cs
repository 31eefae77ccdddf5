using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// The four lists of Megiddo and Modha's ARC (FAST 03), with a real-valued target and no buffers. T1 and T2 are the
/// cache: blocks seen once, and more often. B1 and B2 remember what each has evicted. A block keeps its entry while it is in any.
/// </summary>
internal sealed class ArcLists
{
    public const int T1 = 0;
    public const int T2 = 1;
    public const int B1 = 2;
    public const int B2 = 3;

    private readonly int _size;
    private readonly BlockIndex _known;
    private readonly byte[] _listOf;

    // Each list is a ring through a head of its own, and the four heads come after the entries.
    private readonly (int Older, int Newer)[] _links;
    private readonly int[] _lengths = new int[4];
    private int _entries;
    private double _target;

    public ArcLists(int size)
    {
        _size = size;
        _known = new BlockIndex(2 * size);
        _listOf = new byte[2 * size];
        _links = new (int, int)[(2 * size) + 4];
        for (int head = 2 * size; head < _links.Length; head++)
        {
            _links[head] = (head, head);
        }
    }

    /// <summary>The entry of the block that the last <see cref="Touch"/> took out of the cache, or -1. It may be the entry that it returned.</summary>
    public int Evicted { get; private set; }

    public ulong EvictedBlock { get; private set; }

    /// <summary>Whether the last block touched was in the cache.</summary>
    public bool WasHit { get; private set; }

    /// <summary>The list that holds the block that had this entry, or -1 if it has been forgotten since.</summary>
    [MethodImpl(Jit.Inline)]
    public int ListOf(int entry, ulong block) => _known.BlockIn(entry) == block ? _listOf[entry] : -1;

    /// <summary>Shows ARC a block, and returns its entry.</summary>
    [MethodImpl(Jit.Hot)]
    public int Touch(ulong block)
    {
        int bucket = _known.BucketOf(block);
        int entry = _known.Find(block, bucket);
        Evicted = -1;
        WasHit = entry >= 0 && _listOf[entry] <= T2;
        if (entry < 0)
        {
            entry = MakeRoom();
            _known.Load(block, bucket, entry);
            Append(entry, T1);
            return entry;
        }

        if (!WasHit)
        {
            (double b1, double b2, bool inB2) = (_lengths[B1], _lengths[B2], _listOf[entry] == B2);
            _target = inB2 ? Math.Max(0, _target - (b1 > b2 ? b1 / b2 : 1)) : Math.Min(_size, _target + (b2 > b1 ? b2 / b1 : 1));
            Replace(inB2);
        }

        Append(Remove(entry), T2);
        return entry;
    }

    /// <summary>Gives an entry for a new block.</summary>
    [MethodImpl(Jit.Inline)]
    private int MakeRoom()
    {
        if (_lengths[T1] == _size)
        {
            return Evict(T1);
        }

        int entry = _lengths[T1] + _lengths[B1] == _size ? Remove(Oldest(B1)) : _entries == 2 * _size ? Remove(Oldest(B2)) : _entries++;
        if (_lengths[T1] + _lengths[T2] == _size)
        {
            Replace(inB2: false);
        }

        return entry;
    }

    [MethodImpl(Jit.Inline)]
    private void Replace(bool inB2)
    {
        int t1 = _lengths[T1];
        int from = t1 > 0 && (t1 > _target || (inB2 && t1 == _target)) ? T1 : T2;
        Append(Evict(from), from + B1);
    }

    [MethodImpl(Jit.Inline)]
    private int Evict(int list)
    {
        int entry = Remove(Oldest(list));
        (Evicted, EvictedBlock) = (entry, _known.BlockIn(entry));
        return entry;
    }

    [MethodImpl(Jit.Inline)]
    private int Oldest(int list) => _links[_listOf.Length + list].Newer;

    [MethodImpl(Jit.Inline)]
    private int Remove(int entry)
    {
        (int older, int newer) = _links[entry];
        _links[older].Newer = newer;
        _links[newer].Older = older;
        _lengths[_listOf[entry]]--;
        return entry;
    }

    [MethodImpl(Jit.Inline)]
    private void Append(int entry, int list)
    {
        int head = _listOf.Length + list;
        int newest = _links[head].Older;
        _links[entry] = (newest, head);
        _links[newest].Newer = entry;
        _links[head].Older = entry;
        _listOf[entry] = (byte)list;
        _lengths[list]++;
    }
}
