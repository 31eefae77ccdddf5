namespace BufferManager.Tests;

/// <summary>ARC case by case as its paper gives it, on lists whose first item is the least recently used.</summary>
internal sealed class NaiveArc(int size) : INaiveEvictor
{
    private readonly List<ulong> _t1 = [], _t2 = [], _b1 = [], _b2 = [];
    private double _target;

    public int Worth(ulong block) => _t2.Contains(block) ? 9 : _t1.Contains(block) ? 5 : 1;

    /// <summary>Returns the block that leaves the cache, if any.</summary>
    public ulong? Touch(ulong block)
    {
        ulong? evicted = null;
        if (_b1.Contains(block))
        {
            _target = Math.Min(size, _target + Math.Max(1, (double)_b2.Count / _b1.Count));
            evicted = Replace(block);
        }
        else if (_b2.Contains(block))
        {
            _target = Math.Max(0, _target - Math.Max(1, (double)_b1.Count / _b2.Count));
            evicted = Replace(block);
        }

        if (_t1.Remove(block) || _t2.Remove(block) || _b1.Remove(block) || _b2.Remove(block))
        {
            _t2.Add(block);
            return evicted;
        }

        int known = _t1.Count + _t2.Count + _b1.Count + _b2.Count;
        if (_t1.Count == size)
        {
            evicted = Pop(_t1);
        }
        else if (_t1.Count + _b1.Count == size || known >= size)
        {
            _ = _t1.Count + _b1.Count == size ? Pop(_b1) : known == 2 * size ? Pop(_b2) : 0;
            evicted = Replace(block);
        }

        _t1.Add(block);
        return evicted;
    }

    private static ulong Pop(List<ulong> list)
    {
        ulong oldest = list[0];
        list.RemoveAt(0);
        return oldest;
    }

    private ulong Replace(ulong block)
    {
        bool fromT1 = _t1.Count > 0 && (_t1.Count > _target || (_b2.Contains(block) && _t1.Count == _target));
        ulong evicted = Pop(fromT1 ? _t1 : _t2);
        (fromT1 ? _b1 : _b2).Add(evicted);
        return evicted;
    }
}
