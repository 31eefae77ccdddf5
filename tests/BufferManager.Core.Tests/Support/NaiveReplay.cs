namespace BufferManager.Tests;

/// <summary>The replay model as docs/replay.md words it, on lists, with the brute-force solver.</summary>
internal sealed class NaiveReplay(int size)
{
    private readonly ulong?[] _blockIn = new ulong?[size];
    private long _hits, _reads, _transfers;

    /// <summary>How often a read found no window.</summary>
    public int Halvings { get; private set; }

    public (long Hits, long Reads, long Transfers) Lru(IEnumerable<(ulong First, int Count)> trace)
    {
        var byAge = new List<int>();
        foreach (ulong[] request in Cut(trace))
        {
            int? previousMiss = null;
            foreach (ulong block in request)
            {
                int buffer = Array.IndexOf(_blockIn, block);
                if (buffer >= 0)
                {
                    _hits++;
                    previousMiss = null;
                }
                else
                {
                    buffer = _blockIn.Contains(null) ? Array.IndexOf(_blockIn, null) : byAge[0];
                    _reads += previousMiss is null ? 1 : 0;
                    _transfers += previousMiss == buffer - 1 ? 0 : 1;
                    _blockIn[buffer] = block;
                    previousMiss = buffer;
                }

                byAge.Remove(buffer);
                byAge.Add(buffer);
            }
        }

        return (_hits, _reads, _transfers);
    }

    public (long Hits, long Reads, long Transfers) FlushWindow(IEnumerable<(ulong First, int Count)> trace, int initial, int bonus, int rate)
    {
        int[] worth = new int[size];
        var locked = new HashSet<int>();
        int hand = 0;
        foreach (ulong[] request in Cut(trace))
        {
            List<List<ulong>> reads = [[]];
            foreach (ulong block in request)
            {
                if (Array.IndexOf(_blockIn, block) is >= 0 and int buffer)
                {
                    _hits++;
                    worth[buffer] = Math.Min(9, worth[buffer] + bonus);
                    locked.Add(buffer);
                    reads.Add([]);
                }
                else
                {
                    reads[^1].Add(block);
                }
            }

            foreach (List<ulong> read in reads.Where(read => read.Count > 0))
            {
                _reads++;
                Place([.. read]);
            }

            locked.Clear();
            for (int step = rate * reads.Sum(read => read.Count); step > 0; step--, hand = (hand + 1) % size)
            {
                worth[hand] -= worth[hand] > 1 ? 1 : 0;
            }
        }

        return (_hits, _reads, _transfers);

        void Place(ulong[] read)
        {
            int buffer = BruteForce.Best(string.Concat(worth.Select((value, index) => locked.Contains(index) ? "*" : $"{value}")), read.Length).Start - 1;
            if (buffer < 0)
            {
                Halvings++;
                Place(read[..^(read.Length / 2)]);
                Place(read[^(read.Length / 2)..]);
                return;
            }

            _transfers++;
            foreach (ulong block in read)
            {
                (_blockIn[buffer], worth[buffer]) = (block, initial);
                locked.Add(buffer++);
            }
        }
    }

    private IEnumerable<ulong[]> Cut(IEnumerable<(ulong First, int Count)> trace) =>
        trace.SelectMany(request => Enumerable.Range(0, request.Count).Select(offset => request.First + (ulong)offset).Chunk(size));
}
