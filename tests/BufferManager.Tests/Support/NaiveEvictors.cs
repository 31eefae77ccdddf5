namespace BufferManager.Tests;

internal interface INaiveEvictor
{
    int Worth(ulong block);

    /// <summary>Returns the block that leaves the cache, if any.</summary>
    ulong? Touch(ulong block);
}

/// <summary>S3-FIFO as docs/replay.md words it, on lists whose first item is the oldest.</summary>
internal sealed class NaiveS3Fifo(int size) : INaiveEvictor
{
    private readonly List<ulong> _small = [], _main = [], _ghosts = [];
    private readonly Dictionary<ulong, int> _uses = [];

    public int Worth(ulong block) => !_uses.TryGetValue(block, out int uses) ? 1 : _main.Contains(block) || uses >= 2 ? 9 : 5;

    public ulong? Touch(ulong block)
    {
        if (_uses.TryGetValue(block, out int uses))
        {
            _uses[block] = Math.Min(3, uses + 1);
            return null;
        }

        List<ulong> queue = _ghosts.Remove(block) ? _main : _small;
        ulong? evicted = _uses.Count == size ? Evict() : null;
        queue.Add(block);
        _uses[block] = 0;
        return evicted;
    }

    private ulong Evict()
    {
        bool mayTakeSmall = _main.Count <= size - (size / 10);
        while (true)
        {
            bool isSmall = mayTakeSmall && _small.Count > 0;
            ulong block = isSmall ? _small[0] : _main[0];
            (isSmall ? _small : _main).RemoveAt(0);
            if (_uses[block] >= (isSmall ? 2 : 1))
            {
                _uses[block] = isSmall ? 0 : _uses[block] - 1;
                _main.Add(block);
                continue;
            }

            _ghosts.AddRange(isSmall ? [block] : []);
            _ghosts.RemoveRange(0, Math.Max(0, _ghosts.Count - (9 * size / 10)));
            _uses.Remove(block);
            return block;
        }
    }
}

/// <summary>LIRS by the three cases of its paper, on lists whose first item is the oldest.</summary>
internal sealed class NaiveLirs(int size) : INaiveEvictor
{
    private readonly List<ulong> _stack = [], _lir = [], _hir = [], _evicted = [];

    public int Worth(ulong block) => _lir.Contains(block) ? 9 : _hir.Contains(block) ? 5 : 1;

    public ulong? Touch(ulong block)
    {
        ulong? victim = null;
        if (Worth(block) == 1 && _lir.Count + _hir.Count == size)
        {
            victim = _hir[0];
            _evicted.Add(_hir[0]);
            _hir.RemoveAt(0);
        }

        _evicted.Remove(block);
        _hir.Remove(block);
        bool wasOnStack = _stack.Remove(block);
        _stack.Add(block);
        if (!_lir.Contains(block))
        {
            bool hasRoom = _lir.Count < size - Math.Max(1, size / 100);
            (hasRoom || wasOnStack ? _lir : _hir).Add(block);
            if (!hasRoom && wasOnStack)
            {
                _lir.Remove(_stack[0]);
                _hir.Add(_stack[0]);
            }
        }

        _stack.RemoveRange(0, _stack.TakeWhile(old => !_lir.Contains(old)).Count());
        _evicted.RemoveAll(old => !_stack.Contains(old));
        if (_stack.Count > 2 * size)
        {
            _stack.Remove(_evicted[0]);
            _evicted.RemoveAt(0);
        }

        return victim;
    }
}

/// <summary>Looks through the rest of the trace for each victim. It must be shown just these blocks, in order.</summary>
internal sealed class NaiveBelady(int size, ulong[] trace) : INaiveEvictor
{
    private readonly List<ulong> _byLastUse = [];
    private int _now;

    public int Worth(ulong block) => throw new NotSupportedException();

    public ulong? Touch(ulong block)
    {
        ulong? evicted = null;
        if (!_byLastUse.Remove(block) && _byLastUse.Count == size)
        {
            // "Not found" is -1, which unsigned is the latest, and MaxBy takes the first of equals.
            evicted = _byLastUse.MaxBy(cached => (uint)Array.IndexOf(trace, cached, _now));
            _byLastUse.Remove(evicted.Value);
        }

        _byLastUse.Add(block);
        _now++;
        return evicted;
    }
}
