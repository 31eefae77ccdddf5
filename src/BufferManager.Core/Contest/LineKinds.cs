namespace BufferManager.Contest;

internal enum LineEnd
{
    None,
    Lf,
    CrLf,
    Cr,
}

/// <summary>What the grammar took a line for.</summary>
internal enum LineRole
{
    None,
    Blank,
    Remark,
    Count,
    Header,
    States,

    /// <summary>A line that has an error of its own, or belongs to a case that has.</summary>
    Bad,
}
