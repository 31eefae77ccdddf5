namespace BufferManager.Contest;

/// <summary>A run of lines that may be a case: from a header, or from where one should be, up to the next.</summary>
internal sealed class Attempt(bool isAfterBlank)
{
    public bool IsAfterBlank => isAfterBlank;

    /// <summary>The first thing wrong with it. With none, it is a whole case.</summary>
    public Fault? Fault { get; set; }

    /// <summary>Whether its first line is two numbers, in range or not.</summary>
    public bool HasHeader { get; set; }

    /// <summary>Whether its first line is states, or could be.</summary>
    public bool BeginsWithStates { get; set; }

    /// <summary>Whether its first line could also be the count of a joined file.</summary>
    public bool BeginsWithCount { get; set; }

    /// <summary>Whether any line begins as a header or states do. If none does, it is stray text.</summary>
    public bool HasData { get; set; }

    /// <summary>N, or 0 if the header gave none.</summary>
    public int BufferCount { get; set; }

    public int BlockCount { get; set; }

    /// <summary>The lines below the first.</summary>
    public long Lines { get; private set; }

    public long StateCount { get; private set; }

    public long LastLine { get; set; }

    public long LastWidth { get; private set; }

    /// <summary>Whether lines went on past the N states, so that it may hide a case that lost its header.</summary>
    public bool Overran { get; set; }

    /// <summary>Set when its header came while states were due, and so may be states with a space: the fault that would be.</summary>
    public Fault? AsStates { get; set; }

    /// <summary>The digits of such a header.</summary>
    public long HeaderDigits { get; set; }

    /// <summary>How many states may have been overwritten by the spaces of headers that were taken as its states.</summary>
    public int Spaces { get; private set; }

    public long Missing => BufferCount - StateCount;

    public void AddLines(long lines, long width, long lastLine)
    {
        Lines += lines;
        StateCount += lines * width;
        (LastWidth, LastLine) = (width, lastLine);
    }

    /// <summary>The states that it would still lack if all of <paramref name="next"/> were its own.</summary>
    public long MissingAfter(Attempt next) => Missing - next.HeaderDigits - next.StateCount;

    public void Absorb(Attempt rest, bool asStates)
    {
        Fault = asStates && Fault!.Id == ErrorIds.TooFewStates ? rest.AsStates : Fault;
        StateCount += rest.HeaderDigits + rest.StateCount;
        Lines += rest.Lines + 1;
        Spaces++;
    }
}
