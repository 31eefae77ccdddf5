using BufferManager.Messages;

namespace BufferManager.Tables;

/// <summary>What one kind of input makes of a table's rows. The first fault ends it with an exception.</summary>
internal abstract class Table
{
    /// <summary>The error id for a line that cannot be a row.</summary>
    public abstract string InvalidId { get; }

    /// <summary>How many of these headings it knows, or 0 if they are no header of its kind.</summary>
    /// <param name="names">The fields of a line.</param>
    /// <param name="isComment">Whether the line began with #, where a known word may be mere prose.</param>
    public abstract int Recognise(string[] names, bool isComment);

    /// <summary>Says how the lines are laid out, by the first of them. It is called once, before any row.</summary>
    public abstract Layout Begin(FirstLines head);

    /// <summary>Takes the names of piped objects' properties in the same way, and says which columns it needs.</summary>
    public abstract IEnumerable<int> Begin(string[] names, Place place);

    /// <summary>Takes a row that is not empty, and says whether it held data.</summary>
    public abstract bool Add(Row row);

    /// <summary>The error for input with no data.</summary>
    public abstract BufferInputException Empty(Place place, string detail = "");
}

/// <summary>Where a table begins and how its lines are cut.</summary>
/// <param name="Delimiter">What parts the fields.</param>
/// <param name="Above">How many of the head's lines are titles or the header.</param>
/// <param name="Names">The header, if there is one.</param>
/// <param name="Comment">The fields of a comment right above a table with no header, if they are as many as its columns.</param>
internal sealed record Layout(char Delimiter, int Above, string[]? Names = null, string[]? Comment = null);
