namespace BufferManager.Contest;

/// <summary>The line that says how many cases a multi-case file has.</summary>
internal sealed class CaseCount(Line line, int casesBefore, bool mayBeStates = false)
{
    public const int Max = int.MaxValue;

    public long LineNumber { get; } = line.Number;

    public long Column { get; } = line.First.Column;

    public long Declared { get; } = line.First.Value;

    /// <summary>The cases of earlier files in the same stream.</summary>
    public int CasesBefore => casesBefore;

    public long LastCase => casesBefore + Declared;

    /// <summary>Whether the line followed a case, of which it could also be surplus states.</summary>
    public bool MayBeStates => mayBeStates;
}
