using System.Runtime.CompilerServices;
using BufferManager.Messages;

namespace BufferManager.Replay;

/// <summary>What to replay a trace through.</summary>
/// <param name="BufferCounts">The sizes of pool.</param>
/// <param name="Policies">Their names, in any letter case, or All.</param>
/// <param name="Worthiness">The settings of the FlushWindow policy.</param>
/// <param name="WarmUp">How many requests are played before counting begins.</param>
internal sealed record ReplayOptions(IEnumerable<int> BufferCounts, IEnumerable<string> Policies, Worthiness Worthiness, long WarmUp = 0);

/// <summary>Plays one trace, as it arrives, through a pool for each size and policy.</summary>
internal sealed class TraceReplay : IDisposable
{
    private readonly string? _path;
    private readonly (string Name, Policy Pool)[] _pools;
    private readonly Player _player;
    private readonly long _warmUp;
    private long _requests;
    private long _blocks;

    /// <param name="path">The trace, for an error.</param>
    /// <param name="options">The pools.</param>
    /// <param name="heartbeat">Called often, on the caller's thread.</param>
    /// <param name="cancellation">Stops the replay.</param>
    public TraceReplay(string? path, ReplayOptions options, Action heartbeat, CancellationToken cancellation = default)
    {
        (_path, _warmUp) = (path, options.WarmUp);
        _pools = [.. from size in options.BufferCounts.Distinct() from name in Policies.Meant(options.Policies) select (name, MakePool(name, size, options.Worthiness))];
        _player = new Player([.. _pools.Select(static named => named.Pool)], heartbeat, cancellation);
    }

    [MethodImpl(Jit.Hot)]
    public void Serve(ulong firstBlock, int count)
    {
        _player.Add(firstBlock, count);
        _blocks += count;
        if (++_requests == _warmUp)
        {
            _player.Drain();
            _blocks = 0;
            Array.ForEach(_pools, static named => named.Pool.ResetCounts());
        }
    }

    public IEnumerable<ReplayResult> Results(Place source, string format)
    {
        if (_requests <= _warmUp)
        {
            throw new BufferInputException(ErrorIds.EmptyTrace, source, Wording.Count(_requests, "request"), $"more than the {Wording.Number(_warmUp)} of the warm-up");
        }

        _player.Drain();
        return [.. _pools.Select(named => new ReplayResult(source.Path, format, named.Name, named.Pool.BufferCount, new(_requests - _warmUp, _blocks, named.Pool.Hits, named.Pool.Reads, named.Pool.Transfers), WinsOn(named.Pool)))];
    }

    public void Dispose() => _player.Dispose();

    private Policy MakePool(string policy, int size, Worthiness worthiness)
    {
        try
        {
            return Policies.Make(policy, size, worthiness);
        }
        catch (OutOfMemoryException exception)
        {
            throw new BufferInputException(
                ErrorIds.PoolTooLarge, $"There is not enough memory for a pool of {Wording.Count(size, "buffer")}. Try fewer or smaller pools.", _path, exception);
        }
    }

    /// <summary>A policy wins on a count if none of its size is better and some are worse.</summary>
    private string WinsOn(Policy pool)
    {
        Policy[] rivals = [.. _pools.Select(static named => named.Pool).Where(other => other != pool && other.BufferCount == pool.BufferCount)];
        bool Wins(Func<Policy, long> score) => rivals.All(other => score(other) <= score(pool)) && rivals.Any(other => score(other) < score(pool));

        return (Wins(static policy => policy.Hits), Wins(static policy => -policy.Transfers)) switch
        {
            (true, true) => "hits, transfers",
            (true, _) => "hits",
            (_, true) => "transfers",
            _ => rivals.Length > 0 && rivals.All(other => (other.Hits, other.Transfers) == (pool.Hits, pool.Transfers)) ? "(tie)" : "",
        };
    }
}
