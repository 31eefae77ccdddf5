namespace BufferManager.Replay;

internal static class Ranking
{
    /// <summary>A policy wins on a count if none of its rivals is better and some are worse.</summary>
    public static string WinsOn(Policy pool, Policy[] rivals)
    {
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
