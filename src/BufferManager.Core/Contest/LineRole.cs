namespace BufferManager.Contest;

/// <summary>What <see cref="CaseReader"/> took a line for.</summary>
internal enum LineRole
{
    None,
    Blank,

    /// <summary>A title, a comment or an answer.</summary>
    Skipped,
    Count,
    Header,
    States,

    /// <summary>A line that has an error of its own, or belongs to a case that has.</summary>
    Bad,
}
