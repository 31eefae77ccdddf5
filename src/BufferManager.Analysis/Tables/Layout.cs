namespace BufferManager.Tables;

/// <summary>Where a table begins and how its lines are cut.</summary>
/// <param name="Delimiter">What parts the fields.</param>
/// <param name="LinesAbove">How many of the first lines are titles or the header.</param>
/// <param name="Names">The header, if there is one.</param>
/// <param name="Comment">The fields of a comment that stands where the header would, if they are as many as the columns.</param>
internal sealed record Layout(char Delimiter, int LinesAbove, string[]? Names = null, string[]? Comment = null)
{
    /// <summary>Whether the first column only numbers the rows, as a data frame writes it under an empty heading.</summary>
    public bool HasRowNumbers { get; init; } = Names is ["", ..];
}
