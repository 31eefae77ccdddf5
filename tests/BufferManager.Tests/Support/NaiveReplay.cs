using BufferManager.Replay;

namespace BufferManager.Tests;

internal readonly record struct TraceRequest(ulong First, int Count, bool IsWrite = false)
{
    public static implicit operator TraceRequest((ulong First, int Count) read) => new(read.First, read.Count);

    public IEnumerable<ulong> Blocks()
    {
        for (int offset = 0; offset < Count; offset++)
        {
            yield return First + (ulong)offset;
        }
    }
}

internal sealed record Counts(long Hits, long Reads, long Transfers, long? WriteBacks, long? WriteTransfers, long? DirtyAtEnd)
{
    public static Counts Of(ReplayResult result) =>
        new(result.Hits, result.Reads, result.Transfers, result.WriteBacks, result.WriteTransfers, result.DirtyAtEnd);
}

/// <summary>The replay model as docs/replay.md words it, on lists, with the brute-force solver.</summary>
internal sealed class NaiveReplay(string policy, int size, Worthiness settings)
{
    private readonly ulong?[] _blockIn = new ulong?[size];
    private readonly int[] _worth = new int[size];
    private readonly HashSet<int> _marked = [];
    private readonly List<int> _byAge = [.. Enumerable.Range(0, size)];
    private readonly HashSet<ulong> _dirty = [];

    /// <summary>The write-backs of the piece being served, in order.</summary>
    private readonly List<(ulong Block, int Buffer)> _written = [];
    private INaiveEvictor _evictor;
    private bool _isWrite;
    private int _hand;

    /// <summary>How often a read found no window.</summary>
    public int Halvings { get; private set; }

    /// <summary>The counts come from where the missing blocks landed, in the same way for every policy.</summary>
    public Counts Play(TraceRequest[] trace, int warmUp = 0)
    {
        _evictor = policy.Replace("Window", "") switch
        {
            "Arc" => new NaiveArc(size),
            "S3Fifo" => new NaiveS3Fifo(size),
            "Lirs" => new NaiveLirs(size),
            "Belady" => new NaiveBelady(size, [.. trace.SelectMany(request => request.Blocks())]),
            _ => null,
        };
        PlayAndCount(trace[..warmUp]);
        Counts counts = PlayAndCount(trace[warmUp..]);
        return policy == "Belady" ? counts with { WriteBacks = null, WriteTransfers = null, DirtyAtEnd = null } : counts;
    }

    private Counts PlayAndCount(TraceRequest[] trace)
    {
        long hits = 0, reads = 0, transfers = 0, writeBacks = 0, writeTransfers = 0;
        var pieces = trace.SelectMany(request => request.Blocks().Chunk(size), (request, piece) => (piece, request.IsWrite));
        foreach ((ulong[] piece, bool isWrite) in pieces)
        {
            _isWrite = isWrite;
            _written.Clear();
            int?[] landed = policy.EndsWith("Window", StringComparison.Ordinal) ? ServeInWindows(piece) : [.. piece.Select(Serve)];
            hits += landed.Count(buffer => buffer is null);
            reads += landed.Where((buffer, i) => buffer is not null && (i == 0 || landed[i - 1] is null)).Count();
            transfers += landed.Where((buffer, i) => buffer is not null && (i == 0 || landed[i - 1] != buffer - 1)).Count();
            writeBacks += _written.Count;
            writeTransfers += _written.Where((write, i) => i == 0 || _written[i - 1] != (write.Block - 1, write.Buffer - 1)).Count();
        }

        return new Counts(hits, reads, transfers, writeBacks, writeTransfers, _dirty.Count);
    }

    private void Load(ulong block, int buffer)
    {
        if (_blockIn[buffer] is { } evicted && _dirty.Remove(evicted))
        {
            _written.Add((evicted, buffer));
        }

        _blockIn[buffer] = block;
    }

    private void MarkIfWritten(ulong block)
    {
        if (_isWrite)
        {
            _dirty.Add(block);
        }
    }

    private int BufferOf(ulong? block) => Array.IndexOf(_blockIn, block);

    private int? Serve(ulong block)
    {
        int buffer = BufferOf(block);
        bool isHit = buffer >= 0;
        ulong? victim = _evictor?.Touch(block);
        if (isHit && policy == "Clock")
        {
            _marked.Add(buffer);
        }
        else if (!isHit)
        {
            while (_marked.Remove(_hand % size))
            {
                _hand++;
            }

            buffer = policy switch { "Lru" => _byAge[0], _ when _evictor is not null => BufferOf(victim), _ => _hand++ % size };
            Load(block, buffer);
        }

        MarkIfWritten(block);
        _byAge.Remove(buffer);
        _byAge.Add(buffer);
        return isHit ? null : buffer;
    }

    private int?[] ServeInWindows(ulong[] request)
    {
        bool[] isHit = [.. request.Select(block => BufferOf(block) >= 0)];
        HashSet<int> locked = [.. request.Select(block => BufferOf(block)).Where(buffer => buffer >= 0)];
        foreach (ulong block in request.Where(_ => _evictor is not null))
        {
            if (_evictor.Touch(block) is { } evicted && BufferOf(evicted) >= 0)
            {
                _worth[BufferOf(evicted)] = 1;
            }
        }

        for (int first = 0; first < request.Length; first++)
        {
            int length = isHit.Skip(first).TakeWhile(hit => !hit).Count();
            Place(request[first..(first += length)], locked);
        }

        foreach ((ulong block, bool hit) in request.Zip(isHit))
        {
            MarkIfWritten(block);
            ref int worth = ref _worth[BufferOf(block)];
            worth = _evictor is not null ? _evictor.Worth(block) : hit ? Math.Min(9, worth + settings.HitBonus) : settings.Initial;
        }

        for (int step = _evictor is not null ? 0 : settings.AgingRate * isHit.Count(hit => !hit); step > 0; step--, _hand++)
        {
            _worth[_hand % size] -= _worth[_hand % size] > 1 ? 1 : 0;
        }

        return [.. request.Select((block, i) => isHit[i] ? (int?)null : BufferOf(block))];
    }

    private void Place(ulong[] read, HashSet<int> locked)
    {
        string states = string.Concat(_worth.Select((value, index) => locked.Contains(index) ? "*" : $"{value}"));
        int buffer = read.Length == 0 ? 0 : BruteForce.Best(states, read.Length).Start - 1;
        if (buffer < 0)
        {
            Halvings++;
            Place(read[..^(read.Length / 2)], locked);
            Place(read[^(read.Length / 2)..], locked);
            return;
        }

        foreach (ulong block in read)
        {
            Load(block, buffer);
            locked.Add(buffer++);
        }
    }
}
