namespace BufferManager.Contest;

/// <summary>
/// A line such as "1234 5678" in an unfinished case is either the next header or states with a space.
/// The case is bad either way, but the later cases' numbers depend on which. The grammar reads on as
/// if it were a header, while this keeps count for the other reading until the lines after it decide.
/// </summary>
/// <param name="asStateLine">The error to give if the line was states.</param>
/// <param name="missing">The states that the case would still lack after the line.</param>
/// <param name="afterBlank">Whether a blank line stood above it, as one does above a header.</param>
internal sealed class Doubt(BufferInputException asStateLine, long missing, bool afterBlank)
{
    // A space may have been put between two states, or in the place of one.
    private long _spaces = 1;
    private bool _mayHaveOwnStates = afterBlank;

    public BufferInputException AsStateLine => asStateLine;

    /// <summary>The verdict if the case ends here: its states add up, or as a header the line has none.</summary>
    public bool IsStateLineAtEndOfCase => (missing >= 0 && missing <= _spaces) || !_mayHaveOwnStates;

    /// <summary>Whether the doubted line was states, or null while that is open.</summary>
    public bool? Weigh(Line line, bool isHeaderLike, bool lineIsAfterBlank)
    {
        bool fits = line.StrayColumn == 0 && line.StateCount <= missing;
        if (isHeaderLike && (lineIsAfterBlank || !fits))
        {
            return IsStateLineAtEndOfCase;
        }

        if (!fits)
        {
            return false;
        }

        missing -= line.StateCount;
        _spaces += line.TokenCount - 1;
        _mayHaveOwnStates |= line.IsStates;
        return null;
    }
}
