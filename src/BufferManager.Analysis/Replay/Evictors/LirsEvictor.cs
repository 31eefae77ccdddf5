using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// LIRS, of Jiang and Zhang (SIGMETRICS 2002). Blocks that were reused soon (LIR) fill most of the cache, and the others
/// (HIR) pass through a short queue. A stack holds, by recency, every block used since the least recent LIR block.
/// One that is used again while it is on the stack becomes LIR. A ghost is an evicted block that is still on it.
/// </summary>
internal sealed class LirsEvictor : Evictor
{
    private const int Lir = 0;
    private const int Hir = 1;
    private const int Ghosts = 2;

    /// <summary>Entries whose block is forgotten. The index finds that block until the entry is used again.</summary>
    private const int Unused = 3;

    private const int Stack = 0;

    private readonly int _size;
    private readonly int _maxLir;
    private readonly EntryLists _kinds;
    private readonly EntryLists _stack;
    private readonly bool[] _isOnStack;

    // It knows the blocks of a full stack, the HIR blocks besides, and the one being shown.
    public LirsEvictor(int size)
        : base((2 * size) + HirCount(size) + 1)
    {
        _size = size;
        _maxLir = size - HirCount(size);
        _kinds = new EntryLists(EntryCount, listCount: 4);
        _kinds.AppendAll(Unused);
        _stack = new EntryLists(EntryCount, listCount: 1);
        _isOnStack = new bool[EntryCount];
    }

    [MethodImpl(Jit.Hot)]
    public override int Show(ulong block)
    {
        int entry = Find(block);
        WasHit = entry >= 0 && _kinds.ListOf(entry) is Lir or Hir;
        if (!WasHit && _kinds.Length(Lir) + _kinds.Length(Hir) == _size)
        {
            Evict();
        }

        if (entry < 0)
        {
            entry = _kinds.Oldest(Unused);
            Remember(block, entry);
        }

        if (_kinds.ListOf(entry) != Lir)
        {
            SetKind(entry, _isOnStack[entry] || _kinds.Length(Lir) < _maxLir ? Lir : Hir);
        }

        PutOnTop(entry);
        if (_kinds.Length(Lir) > _maxLir)
        {
            SetKind(_stack.Oldest(Stack), Hir);
        }

        Prune();
        return entry;
    }

    [MethodImpl(Jit.Hot)]
    protected override byte Rate(int entry) => _kinds.ListOf(entry) switch
    {
        Lir => Protected,
        Hir => OnProbation,
        _ => Unwanted,
    };

    private static int HirCount(int size) => Math.Max(1, size / 100);

    [MethodImpl(Jit.Inline)]
    private void Evict()
    {
        int entry = _kinds.Oldest(Hir);
        SetKind(entry, _isOnStack[entry] ? Ghosts : Unused);
        NoteEvicted(entry);
    }

    /// <summary>Keeps a LIR block at the bottom of the stack, and the stack within twice the size of the cache.</summary>
    [MethodImpl(Jit.Inline)]
    private void Prune()
    {
        while (_stack.Length(Stack) > 0 && _kinds.ListOf(_stack.Oldest(Stack)) != Lir)
        {
            TakeOffStack(_stack.Oldest(Stack));
        }

        if (_stack.Length(Stack) > 2 * _size)
        {
            TakeOffStack(_kinds.Oldest(Ghosts));
        }
    }

    [MethodImpl(Jit.Inline)]
    private void PutOnTop(int entry)
    {
        if (_isOnStack[entry])
        {
            _stack.Remove(entry);
        }

        _stack.Append(entry, Stack);
        _isOnStack[entry] = true;
    }

    [MethodImpl(Jit.Inline)]
    private void TakeOffStack(int entry)
    {
        _stack.Remove(entry);
        _isOnStack[entry] = false;
        if (_kinds.ListOf(entry) == Ghosts)
        {
            SetKind(entry, Unused);
        }
    }

    /// <summary>Makes it the newest of that kind.</summary>
    [MethodImpl(Jit.Inline)]
    private void SetKind(int entry, int kind)
    {
        _kinds.Remove(entry);
        _kinds.Append(entry, kind);
    }
}
