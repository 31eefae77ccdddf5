using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// S3-FIFO, of Yang and others (SOSP 2023). A new block joins a small queue, and goes on to the main one only if it is
/// used twice there. A third queue remembers the ghosts: blocks that left the small one without that.
/// </summary>
internal sealed class S3FifoEvictor : Evictor
{
    private const int Small = 0;
    private const int Main = 1;
    private const int Ghosts = 2;

    /// <summary>Entries whose block is forgotten. The index finds that block until the entry is used again.</summary>
    private const int Unused = 3;

    private const int MaxUses = 3;
    private const int UsesForMain = 2;

    private readonly int _size;
    private readonly int _maxMain;
    private readonly EntryLists _queues;
    private readonly byte[] _uses;

    public S3FifoEvictor(int size)
        : base(size + (int)(9L * size / 10))
    {
        _size = size;
        _maxMain = size - (size / 10);
        _queues = new EntryLists(EntryCount, listCount: 4);
        _queues.AppendAll(Unused);
        _uses = new byte[EntryCount];
    }

    [MethodImpl(Jit.Hot)]
    public override int Show(ulong block)
    {
        int entry = Find(block);
        int queue = entry < 0 ? Unused : _queues.ListOf(entry);
        WasHit = queue is Small or Main;
        if (WasHit)
        {
            _uses[entry] = (byte)Math.Min(_uses[entry] + 1, MaxUses);
            return entry;
        }

        if (entry >= 0)
        {
            _queues.Remove(entry);
        }

        if (_queues.Length(Small) + _queues.Length(Main) == _size)
        {
            NoteEvicted(_queues.Length(Main) > _maxMain ? EvictFromMain() : EvictFromSmall());
        }

        if (entry < 0)
        {
            entry = _queues.RemoveOldest(Unused);
            Remember(block, entry);
        }

        _uses[entry] = 0;
        _queues.Append(entry, queue == Ghosts ? Main : Small);
        return entry;
    }

    [MethodImpl(Jit.Hot)]
    protected override byte Rate(int entry) => _queues.ListOf(entry) switch
    {
        Small => _uses[entry] >= UsesForMain ? Protected : OnProbation,
        Main => Protected,
        _ => Unwanted,
    };

    /// <summary>If every block of the small queue moves on to the main one, that gives the victim.</summary>
    [MethodImpl(Jit.Inline)]
    private int EvictFromSmall()
    {
        while (_queues.Length(Small) > 0)
        {
            int entry = _queues.RemoveOldest(Small);
            if (_uses[entry] < UsesForMain)
            {
                AddGhost(entry);
                return entry;
            }

            _uses[entry] = 0;
            _queues.Append(entry, Main);
        }

        return EvictFromMain();
    }

    [MethodImpl(Jit.Hot)]
    private int EvictFromMain()
    {
        int entry = _queues.RemoveOldest(Main);
        while (_uses[entry] > 0)
        {
            _uses[entry]--;
            _queues.Append(entry, Main);
            entry = _queues.RemoveOldest(Main);
        }

        _queues.Append(entry, Unused);
        return entry;
    }

    [MethodImpl(Jit.Inline)]
    private void AddGhost(int entry)
    {
        _queues.Append(entry, Ghosts);
        if (_queues.Length(Ghosts) > EntryCount - _size)
        {
            _queues.Append(_queues.RemoveOldest(Ghosts), Unused);
        }
    }
}
