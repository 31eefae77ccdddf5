using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// A few doubly linked lists over the entries of an evictor, each from its oldest to its newest. An
/// entry is in at most one.
/// </summary>
internal readonly struct EntryLists
{
    // Each list is a ring through a head of its own, and the heads come after the entries.
    private readonly (int Older, int Newer)[] _links;
    private readonly byte[] _listOf;
    private readonly int[] _lengths;

    public EntryLists(int entryCount, int listCount)
    {
        _links = new (int, int)[entryCount + listCount];
        _listOf = new byte[entryCount];
        _lengths = new int[listCount];
        for (int head = entryCount; head < _links.Length; head++)
        {
            _links[head] = (head, head);
        }
    }

    /// <summary>Fills a list with all the entries, which must be in none.</summary>
    [MethodImpl(Jit.Hot)]
    public void AppendAll(int list)
    {
        for (int entry = 0; entry < _listOf.Length; entry++)
        {
            Append(entry, list);
        }
    }

    [MethodImpl(Jit.Inline)]
    public int Length(int list) => _lengths[list];

    /// <summary>The list to which the entry was last appended.</summary>
    [MethodImpl(Jit.Inline)]
    public int ListOf(int entry) => _listOf[entry];

    [MethodImpl(Jit.Inline)]
    public int Oldest(int list) => _links[_listOf.Length + list].Newer;

    [MethodImpl(Jit.Inline)]
    public int RemoveOldest(int list)
    {
        int entry = Oldest(list);
        Remove(entry);
        return entry;
    }

    [MethodImpl(Jit.Inline)]
    public void Remove(int entry)
    {
        (int Older, int Newer)[] links = _links;
        (int older, int newer) = links[entry];
        links[older].Newer = newer;
        links[newer].Older = older;
        _lengths[_listOf[entry]]--;
    }

    [MethodImpl(Jit.Inline)]
    public void Append(int entry, int list)
    {
        (int Older, int Newer)[] links = _links;
        int head = _listOf.Length + list;
        int newest = links[head].Older;
        links[entry] = (newest, head);
        links[newest].Newer = entry;
        links[head].Older = entry;
        _listOf[entry] = (byte)list;
        _lengths[list]++;
    }
}
