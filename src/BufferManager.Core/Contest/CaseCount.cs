namespace BufferManager.Contest;

/// <summary>The line that says how many cases a multi-case file has.</summary>
/// <param name="LineNumber">Its line.</param>
/// <param name="Column">Its column.</param>
/// <param name="Declared">Its number.</param>
/// <param name="MayBeStates">Whether it followed a case, of which it could also be surplus states.</param>
/// <param name="CasesBefore">The cases of earlier files in the same stream.</param>
internal sealed record CaseCount(long LineNumber, long Column, long Declared, bool MayBeStates, int CasesBefore = 0)
{
    public const int Max = int.MaxValue;

    public long LastCase => CasesBefore + Declared;

    public static CaseCount Of(Line line, bool mayBeStates = false) =>
        new(line.Number, line.First.Column, line.First.Value, mayBeStates);
}
