using BufferManager.Messages;

namespace BufferManager.Contest;

/// <summary>The wording of all that the contest reader reports about one source.</summary>
internal sealed class ContestErrors(string? path, bool piped)
{
    private const string AHeader = "a line 'N K' with two whole numbers";

    public BufferInputException At(string id, int caseNumber, long line, long column, string found, string expected) =>
        new(id, new Place(path, line, column, caseNumber), found, expected);

    public BufferInputException NoCase(long line, string found) => At(
        ErrorIds.NoCase, 0, line, line > 0 ? 1 : 0, found,
        "a line 'N K' followed by N states" + (piped ? ". Piped strings are read as text; to read a file by its name, use -Path" : ""));

    public BufferInputException InvalidCaseCount(Line line) => At(
        ErrorIds.InvalidCaseCount, 0, line.Number, line.First.Column, line.Quoted,
        $"the number of cases, {Wording.WholeNumber(0, CaseCount.Max)}, or a line 'N K'");

    public BufferInputException InvalidHeader(int caseNumber, Line line) => At(
        ErrorIds.InvalidHeader, caseNumber, line.Number,
        line.TokenCount == 2 && line.First.IsNumeric ? line.Second.Column : line.First.Column, line.Quoted, AHeader);

    public BufferInputException TrailingText(Line line) => At(
        ErrorIds.InvalidHeader, 0, line.Number, line.First.Column, $"{line.Quoted} after the last case", $"the end of the input, or {AHeader}");

    public BufferInputException InvalidBufferCount(int caseNumber, Line line) => At(
        ErrorIds.InvalidBufferCount, caseNumber, line.Number, line.First.Column, line.Quoted,
        $"N to be {Wording.WholeNumber(1, BufferMap.MaxBufferCount)}");

    public BufferInputException InvalidBlockCount(int caseNumber, Line line) => At(
        ErrorIds.InvalidBlockCount, caseNumber, line.Number, line.Second.Column, line.Quoted,
        $"K to be {Wording.WholeNumber(1, int.MaxValue)}");

    /// <summary>The first fault of a line that should hold states: a stray character or a space.</summary>
    public BufferInputException NoStateLine(int caseNumber, Line line)
    {
        long gap = line.First.Column + line.First.Length;
        return line.StrayColumn > 0 && line.StrayColumn < gap
            ? At(ErrorIds.InvalidState, caseNumber, line.Number, line.StrayColumn, Wording.Character(line.Stray), Wording.AState)
            : At(ErrorIds.SpaceInStates, caseNumber, line.Number, gap, $"a space inside {line.Quoted}", "states with nothing between them");
    }

    /// <summary>Points at the next header, or at the case's last line when the input ends.</summary>
    public BufferInputException TooFewStates(int caseNumber, long lastLine, int bufferCount, int missing, Line? next) => At(
        ErrorIds.TooFewStates, caseNumber, next?.Number ?? lastLine, next?.First.Column ?? 1,
        $"{Wording.Count(bufferCount - missing, "state")} before {(next is null ? "the end of the input" : $"the next header, {next.Quoted}")}",
        Wording.Number(bufferCount));

    /// <summary>Points at the first state too many.</summary>
    public BufferInputException TooManyStates(int caseNumber, Line line, int bufferCount, int missing) => At(
        ErrorIds.TooManyStates, caseNumber, line.Number, line.First.Column + missing,
        $"{Wording.Count(bufferCount - missing + line.StateCount, "state")} by the end of this line", Wording.Number(bufferCount));

    public BufferInputException TooFewCases(CaseCount count, int lastCase) => At(
        ErrorIds.TooFewCases, lastCase + 1, count.LineNumber, count.Column, Wording.Count(lastCase - count.CasesBefore, "case"),
        $"the {Wording.Number(count.Declared)} that this line declares"
        + (count.MayBeStates ? $". If the line is no count, case {count.CasesBefore} has too many states" : ""));

    public string MoreCases(CaseCount count, int lastCase) =>
        $"{new Place(path, count.LineNumber)}: the count declares {Wording.Count(count.Declared, "case")}, "
        + $"but the input has {Wording.Number(lastCase - count.CasesBefore)}. All were read.";

    public string Skipped(Line line, string kind) => $"{new Place(path, line.Number)}: skipped the {kind} {line.Quoted}.";
}
