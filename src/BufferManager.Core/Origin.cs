namespace BufferManager;

/// <summary>Where a request or a map came from.</summary>
/// <param name="Source">The full path of its file, or null.</param>
/// <param name="Number">The number of the case in that file, from 1, or 0 for a map that is not part of a case.</param>
/// <param name="LastCase">The number of the last case that the file declares, or 0.</param>
internal readonly record struct Origin(string? Source, int Number, int LastCase = 0)
{
    /// <summary>The error of the first invalid case before this one, also in an earlier file of the same command.</summary>
    public BufferInputException? InvalidBefore { get; init; }

    public bool IsCase => Number > 0;

    /// <summary>The case number that users see. A map on its own is shown as case 1.</summary>
    public int Case => IsCase ? Number : 1;

    public static Origin OfMap(string? source) => new(source, 0);
}
