namespace BufferManager.Replay;

/// <summary>What to replay a trace through.</summary>
/// <param name="BufferCounts">The sizes of pool.</param>
/// <param name="PolicyNames">The policies, in any letter case, or All.</param>
/// <param name="Worthiness">The settings of the FlushWindow policy.</param>
/// <param name="WarmUp">How many requests are played before counting begins.</param>
internal sealed record ReplayOptions(int[] BufferCounts, string[] PolicyNames, Worthiness Worthiness, long WarmUp = 0)
{
    /// <summary>What <see cref="PolicyNames"/> may hold.</summary>
    public static IEnumerable<string> KnownNames => Policies.Names.Concat([Policies.Bound, Policies.All]);

    /// <summary>The most blocks that a trace may ask for, if it is to get a result for Belady.</summary>
    public int MaxBlocksForBound { get; init; } = NextUses.MaxBlocks;
}
