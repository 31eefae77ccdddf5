using System.Runtime.CompilerServices;
using BufferManager.Messages;

namespace BufferManager.Replay;

/// <summary>
/// Plays one trace, as it arrives, through a pool for each size and policy. Belady's are played at its end.
/// </summary>
internal sealed class TraceReplay : IDisposable
{
    private readonly ReplayOptions _options;
    private readonly Feedback _feedback;
    private readonly (string Name, int Size)[] _wanted;
    private readonly Dictionary<(string Name, int Size), Policy> _pools = [];
    private readonly NextUses? _nextUses;
    private readonly ParallelPools _group;

    /// <param name="path">The trace, for an error.</param>
    /// <param name="options">The pools.</param>
    /// <param name="feedback">Is told if Belady has no result.</param>
    public TraceReplay(string? path, ReplayOptions options, Feedback feedback)
    {
        _options = options;
        _feedback = feedback;
        string[] names = [.. Policies.Meant(options.PolicyNames)];
        _wanted = [.. from size in options.BufferCounts.Distinct() from name in names select (name, size)];
        try
        {
            foreach ((string name, int size) in _wanted.Where(static pool => pool.Name != Policies.Bound))
            {
                _pools[(name, size)] = Policies.Make(name, size, options.Worthiness);
            }
        }
        catch (OutOfMemoryException exception)
        {
            _pools.Clear();
            throw NoRoomForPools(path, exception);
        }

        _nextUses = names.Contains(Policies.Bound) ? new NextUses() : null;
        _group = NewGroup(_nextUses is null ? [.. _pools.Values] : [.. _pools.Values, _nextUses]);
    }

    [MethodImpl(Jit.Inline)]
    public void Serve(ulong firstBlock, int count, bool isWrite)
    {
        // The reader runs ahead of the pools, so this spares the recording of what would be thrown away.
        if (_group.Blocks + count > _options.MaxBlocksForBound)
        {
            _nextUses?.Abandon();
        }

        _group.Serve(firstBlock, count, isWrite);
    }

    public IEnumerable<ReplayResult> Results(
        Place source, string format, bool hasOperations, string? columns = null, int? blockSize = null)
    {
        long requests = _group.Requests - _options.WarmUp;
        if (requests <= 0)
        {
            throw new BufferInputException(
                ErrorIds.EmptyTrace, source, Wording.Count(_group.Requests, "request"),
                $"more than the {Wording.Number(_options.WarmUp)} of the warm-up");
        }

        _group.Drain();
        ILookup<int, Policy> rivalsBySize = _pools.Values.ToLookup(static pool => pool.BufferCount);
        if (_nextUses is not null && !TryPlayBound(_nextUses))
        {
            _feedback.Report(NoBound(source));
        }

        long blocks = _group.Blocks - _group.WarmUpBlocks;
        return
        [
            .. from wanted in _wanted.Where(_pools.ContainsKey)
               let pool = _pools[wanted]
               let rivals = wanted.Name == Policies.Bound ? [] : rivalsBySize[wanted.Size].Except([pool]).ToArray()
               let writes = hasOperations && wanted.Name != Policies.Bound ? WritesOf(pool) : null
               let counts = new ReplayCounts(requests, blocks, pool.Hits, pool.Reads, pool.Transfers, writes)
               select new ReplayResult(source.Path, format, wanted.Name, wanted.Size, counts, Ranking.WinsOn(pool, rivals))
               {
                   Columns = columns,
                   BlockSize = blockSize,
               },
        ];
    }

    public void Dispose() => _group.Dispose();

    private static WriteCounts WritesOf(Policy pool) =>
        pool.Dirty is { } dirty ? new(dirty.WriteBacks, dirty.WriteTransfers, dirty.Count) : new(0, 0, 0);

    private ParallelPools NewGroup(IRequestPlayer[] players) =>
        new(players, _options.WarmUp, _feedback.Heartbeat, _feedback.Cancellation);

    private bool TryPlayBound(NextUses nextUses)
    {
        if (nextUses.IsAbandoned)
        {
            return false;
        }

        try
        {
            Policy[] pools =
                [.. _options.BufferCounts.Distinct().Select(size => new BlockPolicy<Belady>(size, new(size, nextUses)))];
            using ParallelPools group = NewGroup([.. pools]);
            foreach ((int time, int count) in nextUses.Requests())
            {
                group.Serve((ulong)time, count, isWrite: false);
            }

            group.Drain();
            Array.ForEach(pools, pool => _pools[(Policies.Bound, pool.BufferCount)] = pool);
            return true;
        }
        catch (OutOfMemoryException)
        {
            return false;
        }
    }

    private BufferInputException NoBound(Place source)
    {
        string cause = _group.Blocks > _options.MaxBlocksForBound
            ? $"its limit is {Wording.Number(_options.MaxBlocksForBound)}"
            : "there is not enough memory for that and its pools";
        return new BufferInputException(
            ErrorIds.PoolTooLarge,
            $"{source}: Belady has no result. "
            + $"It must keep all {Wording.Count(_group.Blocks, "block")} of the trace, and {cause}.",
            source.Path);
    }

    private BufferInputException NoRoomForPools(string? path, OutOfMemoryException cause)
    {
        string buffers = Wording.Count(_wanted.Sum(static pool => (long)pool.Size), "buffer");
        string pools = _wanted.Length == 1
            ? $"a pool of {buffers}"
            : $"the {_wanted.Length} pools that were asked for, one for each policy and size, with {buffers} in all";
        return new BufferInputException(
            ErrorIds.PoolTooLarge, $"There is not enough memory for {pools}. Try fewer or smaller pools.", path, cause);
    }
}
