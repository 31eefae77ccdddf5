namespace BufferManager.Tables;

/// <summary>Where a table begins and how its lines are cut.</summary>
/// <param name="Delimiter">What parts the fields.</param>
/// <param name="LinesAbove">How many of the first lines there are down to the header, or else above the rows.</param>
/// <param name="Width">How many fields the header or most rows use; 0 if no line looks like either.</param>
/// <param name="Names">The header, if there is one.</param>
internal sealed record Layout(char Delimiter, int LinesAbove, int Width = 0, string[]? Names = null)
{
    /// <summary>Whether the header was known by its words, and is not just the line above the rows.</summary>
    public bool IsHeaderKnown { get; init; }

    /// <summary>How many lines stand between such a header and the first row.</summary>
    public int Notes { get; init; }

    /// <summary>The fields of a comment that stands where the header would, if they are as many as the columns.</summary>
    public string[]? Comment { get; init; }

    /// <summary>Whether the first column only numbers the rows, as a data frame writes it under an empty heading.</summary>
    public bool HasRowNumbers { get; init; } = Names is ["", ..];
}
