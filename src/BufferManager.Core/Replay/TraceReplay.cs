using System.Runtime.CompilerServices;
using BufferManager.Messages;

namespace BufferManager.Replay;

/// <summary>Plays one trace, as it arrives, through a pool for each size and policy.</summary>
internal sealed class TraceReplay
{
    private readonly string? _source;
    private readonly Action _heartbeat;
    private readonly Policy[] _pools;
    private long _requests;
    private long _blocks;
    private int _sinceHeartbeat;

    /// <param name="source">The path of the trace, if it is a file.</param>
    /// <param name="bufferCounts">The sizes of pool.</param>
    /// <param name="policies">Their names, in any letter case.</param>
    /// <param name="worthiness">The settings of the FlushWindow policy.</param>
    /// <param name="heartbeat">Called often; it may throw to stop the replay.</param>
    public TraceReplay(string? source, IEnumerable<int> bufferCounts, IEnumerable<string> policies, Worthiness worthiness, Action heartbeat)
    {
        _source = source;
        _heartbeat = heartbeat;
        _pools =
        [
            .. from size in bufferCounts.Distinct()
               from name in policies.Distinct(StringComparer.OrdinalIgnoreCase)
               select MakePool(name, size, worthiness),
        ];
    }

    [MethodImpl(Jit.Hot)]
    public void Serve(ulong firstBlock, int count)
    {
        _requests++;
        _blocks += count;
        foreach (Policy pool in _pools)
        {
            for (int done = 0; done < count; done += pool.BufferCount)
            {
                if ((_sinceHeartbeat += Math.Min(pool.BufferCount, count)) > 4096)
                {
                    _sinceHeartbeat = 0;
                    _heartbeat();
                }

                pool.Serve(firstBlock + (ulong)done, Math.Min(pool.BufferCount, count - done));
            }
        }
    }

    public IEnumerable<ReplayResult> Results(string format) => _pools.Select(pool => new ReplayResult(_source, format, _requests, _blocks, pool, Wins(pool)));

    private Policy MakePool(string policy, int size, Worthiness worthiness)
    {
        try
        {
            return policy.Equals(Policy.Lru, StringComparison.OrdinalIgnoreCase) ? new LruPolicy(size) : new FlushWindowPolicy(size, worthiness, _heartbeat);
        }
        catch (OutOfMemoryException exception)
        {
            throw new BufferInputException(
                ErrorIds.PoolTooLarge, $"There is not enough memory for a pool of {Wording.Count(size, "buffer")}. Try fewer or smaller pools.", _source, exception);
        }
    }

    private string Wins(Policy pool)
    {
        if (_pools.FirstOrDefault(other => other != pool && other.BufferCount == pool.BufferCount) is not { } rival)
        {
            return "";
        }

        return (pool.Hits.CompareTo(rival.Hits), rival.Transfers.CompareTo(pool.Transfers)) switch
        {
            ( > 0, > 0) => "hits, transfers",
            ( > 0, _) => "hits",
            (_, > 0) => "transfers",
            (0, 0) => "(tie)",
            _ => "",
        };
    }
}
