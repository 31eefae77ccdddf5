using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>The wording of all that the contest reader reports about one source.</summary>
internal sealed class ContestErrors(TextSource source)
{
    private const string ACase = "a line 'N K' followed by N states";
    private const string AHeader = "a line 'N K' with two whole numbers";
    private const string StatesAlone = ". For states with no such line, use New-BufferMap";

    public static Fault InvalidCaseCount(Line line) => new(
        ErrorIds.InvalidCaseCount, line.Number, line.First.Column, line.Quoted,
        $"the number of cases, {Wording.WholeNumber(0, CaseCount.Max)}, or a line 'N K'{(line.IsStates ? StatesAlone : "")}",
        NamesCase: false);

    public static Fault InvalidHeader(Line line)
    {
        bool isSecondAtFault = line.TokenCount == 2 && line.First.IsNumeric;
        return new(
            ErrorIds.InvalidHeader, line.Number, isSecondAtFault ? line.Second.Column : line.First.Column, line.Quoted,
            AHeader + (line.IsStates && line.Number == 1 ? StatesAlone : ""));
    }

    public static Fault HeaderOutOfRange(Line line) => line.First.IsWithin(1, BufferMap.MaxBufferCount)
        ? new(
            ErrorIds.InvalidBlockCount, line.Number, line.Second.Column, line.Quoted,
            $"K to be {Wording.WholeNumber(1, int.MaxValue)}")
        : new(
            ErrorIds.InvalidBufferCount, line.Number, line.First.Column, line.Quoted,
            $"N to be {Wording.WholeNumber(1, BufferMap.MaxBufferCount)}");

    public static Fault TrailingText(Line line) => new(
        ErrorIds.InvalidHeader, line.Number, line.First.Column,
        $"{line.Quoted} after the last case", $"the end of the input, or {AHeader}");

    /// <summary>The first fault of a line that should hold states: a stray character or a space.</summary>
    public static Fault NoStateLine(Line line)
    {
        long gap = line.First.Column + line.First.Length;
        return line.StrayColumn > 0 && line.StrayColumn < gap
            ? new(ErrorIds.InvalidState, line.Number, line.StrayColumn, Wording.Character(line.Stray), Wording.AState)
            : new(ErrorIds.SpaceInStates, line.Number, gap, $"a space inside {line.Quoted}",
                "states with nothing between them");
    }

    /// <summary>Points at the next header, or at the case's last line when the input ends.</summary>
    public static Fault TooFewStates(OpenCase open, Line? next)
    {
        string end = next is null ? "the end of the input" : $"the next header, {next.Quoted}";
        return new(
            ErrorIds.TooFewStates, next?.Number ?? open.LastLine, next?.First.Column ?? 1,
            $"{Wording.Count(open.StateCount, "state")} before {end}", Wording.Number(open.BufferCount));
    }

    /// <summary>Points at the first state too many.</summary>
    public static Fault TooManyStates(OpenCase open, Line line) => new(
        ErrorIds.TooManyStates, line.Number, line.First.Column + open.MissingStates,
        $"{Wording.Count(open.StateCount + line.StateCount, "state")} by the end of this line",
        Wording.Number(open.BufferCount));

    public static Fault OutOfMemory(OpenCase open) => new(
        ErrorIds.PoolTooLarge, open.LastLine, 0, $"too little memory for {Wording.Count(open.BufferCount, "buffer")}",
        "room for half a byte each, and a quarter more while they are read");

    public static Fault TooFewCases(CaseCount count, int lastCase)
    {
        string advice = lastCase == 0 ? ". For states with no line 'N K', use New-BufferMap" : "";
        if (count.MayBeStates)
        {
            advice = $". If the line is no count, case {count.CasesBefore} has too many states";
        }

        return new(
            ErrorIds.TooFewCases, count.LineNumber, count.Column, Wording.Count(lastCase - count.CasesBefore, "case"),
            $"the {Wording.Number(count.Declared)} that this line declares{advice}");
    }

    public Fault NoCase(long line, string found, bool isStates = false)
    {
        bool mayBeName = source is { IsPiped: true, Path: null } && line > 0;
        string advice = mayBeName ? ". Piped strings are read as text; to read a file by its name, use -Path" : "";
        return new(
            ErrorIds.NoCase, line, line > 0 ? 1 : 0, found,
            ACase + (isStates ? StatesAlone : advice), NamesCase: false);
    }

    public static Fault NoCaseIn(long bytes) =>
        new(ErrorIds.NoCase, 0, 0, $"no case in the first {bytes >> 20} MiB", ACase, NamesCase: false);

    public static Fault Binary(long line, int character, string? packing) => packing is null
        ? new(ErrorIds.NoCase, line, 1, Wording.BinaryData(character), $"{ACase}. {Wording.WideTextAdvice}", NamesCase: false)
        : new(ErrorIds.NoCase, line, 1, $"{packing} data", "plain text. Unpack the file first", NamesCase: false);

    public BufferInputException For(Fault fault, int caseNumber) =>
        new(fault.Id, new Place(source.Path, fault.Line, fault.Column, fault.NamesCase ? caseNumber : 0),
            fault.Found, fault.Expected);

    public string MoreCases(CaseCount count, int lastCase) =>
        $"{At(count.LineNumber)}: the count declares {Wording.Count(count.Declared, "case")}, "
        + $"but the input has {Wording.Number(lastCase - count.CasesBefore)}. All were read.";

    public string NumbersMayBeOff(long line, int caseNumber) =>
        $"{At(line)}: it is not certain where the cases begin and end here, so case numbers from {caseNumber} on may be off.";

    public string MayBeCutAndJoined(long line, int caseNumber) =>
        $"{At(line)}: a second case follows a single-case file. If that file was cut short, this line is the next one's count, "
        + $"and case {caseNumber} took it for its last states.";

    public string Skipped(Line line, string kind) => $"{At(line.Number)}: skipped the {kind} {line.Quoted}.";

    private Place At(long line) => new(source.Path, line);
}
