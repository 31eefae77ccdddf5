namespace BufferManager.Replay;

/// <summary>The policies by name, in the order in which All gives them.</summary>
internal static class Policies
{
    public const string All = nameof(All);

    private static readonly (string Name, Func<int, Worthiness, Policy> Make)[] Known =
    [
        (nameof(Fifo), static (size, _) => new BlockPolicy<Fifo>(size, new(size))),
        (nameof(Clock), static (size, _) => new BlockPolicy<Clock>(size, new(size))),
        (nameof(Lru), static (size, _) => new BlockPolicy<Lru>(size, new(size))),
        (nameof(Arc), static (size, _) => new BlockPolicy<Arc>(size, new(size))),
        (nameof(FlushWindow), static (size, worthiness) => new FlushWindowPolicy(size, worthiness)),
        (nameof(ArcWindow), static (size, _) => new ArcWindow(size)),
    ];

    public static IEnumerable<string> Names => Known.Select(static policy => policy.Name);

    /// <summary>The policies that these names mean, each once and in its own letter case.</summary>
    public static IEnumerable<string> Meant(IEnumerable<string> names) => names.SelectMany(static given => Names.Where(name =>
        given.Equals(name, StringComparison.OrdinalIgnoreCase) || given.Equals(All, StringComparison.OrdinalIgnoreCase))).Distinct();

    public static Policy Make(string name, int bufferCount, Worthiness worthiness) => Array.Find(Known, policy => policy.Name == name).Make(bufferCount, worthiness);
}
