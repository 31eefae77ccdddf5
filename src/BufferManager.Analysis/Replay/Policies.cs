namespace BufferManager.Replay;

/// <summary>The policies by name, in the order in which All gives them.</summary>
internal static class Policies
{
    public const string All = nameof(All);

    /// <summary>It knows the future, so it is no rival of the others and not part of <see cref="All"/>.</summary>
    public const string Bound = nameof(Belady);

    private static readonly (string Name, Func<int, Worthiness, Policy> Make)[] Known =
    [
        ("Fifo", static (size, _) => new BlockPolicy<Fifo>(size, new(size))),
        ("Clock", static (size, _) => new BlockPolicy<Clock>(size, new(size))),
        ("Lru", static (size, _) => new BlockPolicy<Lru>(size, new(size))),
        ("Arc", static (size, _) => BlockByBlock(size, new ArcEvictor(size))),
        ("FlushWindow", static (size, worthiness) => new FlushWindowPolicy(size, worthiness)),
        ("ArcWindow", static (size, _) => new WindowPlacement(size, new ArcEvictor(size))),
        ("S3Fifo", static (size, _) => BlockByBlock(size, new S3FifoEvictor(size))),
        ("S3FifoWindow", static (size, _) => new WindowPlacement(size, new S3FifoEvictor(size))),
        ("Lirs", static (size, _) => BlockByBlock(size, new LirsEvictor(size))),
        ("LirsWindow", static (size, _) => new WindowPlacement(size, new LirsEvictor(size))),
    ];

    public static IEnumerable<string> Names => Known.Select(static policy => policy.Name);

    /// <summary>The policies that these names mean, each once and in its own letter case.</summary>
    public static IEnumerable<string> Meant(IEnumerable<string> names) => names.SelectMany(Meant).Distinct();

    public static Policy Make(string name, int bufferCount, Worthiness worthiness) =>
        Array.Find(Known, policy => policy.Name == name).Make(bufferCount, worthiness);

    private static IEnumerable<string> Meant(string given) => given.Equals(All, StringComparison.OrdinalIgnoreCase)
        ? Names
        : Names.Append(Bound).Where(name => given.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static BlockPolicy<BlockPlacement> BlockByBlock(int size, Evictor evictor) => new(size, new BlockPlacement(evictor));
}
