namespace BufferManager;

/// <summary>Where a request came from.</summary>
/// <param name="Source">The full path of its file, or null.</param>
/// <param name="Case">Its number there, from 1.</param>
/// <param name="LastCase">The number of the last case that the file declares, or 0.</param>
internal readonly record struct Origin(string? Source, int Case, int LastCase = 0)
{
    /// <summary>That of a map on its own.</summary>
    public static Origin None => new(null, 1);
}
