namespace BufferManager.Messages;

/// <summary>Where in the input something is. A part that is 0 does not apply and is not named.</summary>
internal readonly record struct Place(
    string? Path, long Line = 0, long Column = 0, int Case = 0, string Unnamed = "piped text", string Unit = "line")
{
    /// <summary>A place among piped objects.</summary>
    public static Place Row(long row) => new(null, row, Unnamed: "piped input", Unit: "row");

    public override string ToString() =>
        (Path is null ? Unnamed : Wording.Escape(Path))
        + (Line > 0 ? $", {Unit} {Line}" : "")
        + (Column > 0 ? $", column {Column}" : "")
        + (Case > 0 ? $", case {Case}" : "");
}
