using System.Runtime.CompilerServices;
using BufferManager.Messages;

namespace BufferManager.Replay;

/// <summary>Plays one trace, as it arrives, through a pool for each size and policy.</summary>
internal sealed class TraceReplay : IDisposable
{
    private readonly List<(string Name, Policy Pool)> _pools = [];
    private readonly ParallelPools _parallel;
    private readonly long _warmUp;
    private long _requests;
    private long _blocks;

    /// <param name="path">The trace, for an error.</param>
    /// <param name="options">The pools.</param>
    /// <param name="heartbeat">Called often, on the caller's thread.</param>
    /// <param name="cancellation">Stops the replay.</param>
    public TraceReplay(string? path, ReplayOptions options, Action heartbeat, CancellationToken cancellation = default)
    {
        _warmUp = options.WarmUp;
        (string Name, int Size)[] wanted =
            [.. from size in options.BufferCounts.Distinct() from name in Policies.Meant(options.PolicyNames) select (name, size)];
        try
        {
            _pools.AddRange(wanted.Select(pool => (pool.Name, Policies.Make(pool.Name, pool.Size, options.Worthiness))));
        }
        catch (OutOfMemoryException exception)
        {
            _pools.Clear();
            string buffers = Wording.Count(wanted.Sum(static pool => (long)pool.Size), "buffer");
            string pools = wanted.Length == 1
                ? $"a pool of {buffers}"
                : $"the {wanted.Length} pools that were asked for, one for each policy and size, with {buffers} in all";
            throw new BufferInputException(
                ErrorIds.PoolTooLarge, $"There is not enough memory for {pools}. Try fewer or smaller pools.", path,
                exception);
        }

        _parallel = new ParallelPools([.. _pools.Select(static named => named.Pool)], heartbeat, cancellation);
    }

    [MethodImpl(Jit.Inline)]
    public void Serve(ulong firstBlock, int count)
    {
        _parallel.Add(firstBlock, count);
        _blocks += count;
        if (++_requests == _warmUp)
        {
            EndWarmUp();
        }
    }

    public IEnumerable<ReplayResult> Results(Place source, string format)
    {
        if (_requests <= _warmUp)
        {
            throw new BufferInputException(
                ErrorIds.EmptyTrace, source, Wording.Count(
                    _requests, "request"), $"more than the {Wording.Number(_warmUp)} of the warm-up");
        }

        _parallel.Drain();
        return
        [
            .. from named in _pools
               let pool = named.Pool
               let counts = new ReplayCounts(_requests - _warmUp, _blocks, pool.Hits, pool.Reads, pool.Transfers)
               select new ReplayResult(source.Path, format, named.Name, pool.BufferCount, counts, WinsOn(pool)),
        ];
    }

    public void Dispose() => _parallel.Dispose();

    private void EndWarmUp()
    {
        _parallel.Drain();
        _blocks = 0;
        _pools.ForEach(static named => named.Pool.ResetCounts());
    }

    /// <summary>A policy wins on a count if none of its size is better and some are worse.</summary>
    private string WinsOn(Policy pool)
    {
        Policy[] rivals = [.. from named in _pools where named.Pool != pool
            && named.Pool.BufferCount == pool.BufferCount select named.Pool];
        bool Wins(Func<Policy, long> score) =>
            rivals.All(other => score(other) <= score(pool)) && rivals.Any(other => score(other) < score(pool));

        bool isTie = rivals.Length > 0 && rivals.All(other => other.Hits == pool.Hits && other.Transfers == pool.Transfers);
        return (Wins(static policy => policy.Hits), Wins(static policy => -policy.Transfers)) switch
        {
            (true, true) => "hits, transfers",
            (true, _) => "hits",
            (_, true) => "transfers",
            _ => isTie ? "(tie)" : "",
        };
    }
}
