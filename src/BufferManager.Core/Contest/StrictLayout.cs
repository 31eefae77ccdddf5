using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>
/// Watches the lines that were read for anything but the contest's exact layout and bounds.
/// It keeps the first fault of each case. A fault above a case counts against that case.
/// </summary>
internal sealed class StrictLayout(bool allowMixedEnds)
{
    private Fault? _inCase;
    private Fault? _aboveCase;
    private LineRole _previous;
    private LineEnd _lineEnd;
    private long _lastLine;
    private long _headerLine;
    private bool _hasCount;

    public Fault? FaultAfterLastCase =>
        _aboveCase ?? (_previous == LineRole.Blank ? Refusal(_lastLine, 1, "a blank line", "the end of the file") : null);

    /// <summary>The fault of the case that has just ended, if any.</summary>
    public Fault? FaultOfCase(bool isBeyondCount) =>
        _inCase ?? (isBeyondCount ? Refusal(_headerLine, 1, "another case", "no more than the count declares") : null);

    public void Observe(in TextPiece piece)
    {
        if (piece.WasWide && _previous == LineRole.None)
        {
            _aboveCase = Refusal(1, 1, "UTF-16 or UTF-32 text", "ASCII");
        }
    }

    /// <summary>
    /// Looks at one line. <paramref name="missing"/> is the number of states that the case lacked before it.
    /// </summary>
    public void Observe(Line line, LineRole role, int missing)
    {
        if (IsFirstLine || allowMixedEnds)
        {
            _lineEnd = line.End;
        }

        Fault? fault = role == LineRole.Bad ? null : CheckRole(line, role, missing) ?? CheckBlanks(line) ?? CheckEnd(line);
        _aboveCase ??= fault;
        if (role == LineRole.Header)
        {
            _inCase = null;
            _headerLine = line.Number;
        }

        if (role is LineRole.Header or LineRole.States or LineRole.Bad)
        {
            _inCase ??= _aboveCase;
            _aboveCase = null;
        }

        _hasCount |= role == LineRole.Count;
        _previous = role;
        _lastLine = line.Number;
    }

    /// <summary>
    /// Whether such lines need not be observed one by one: they are right, or their case already has its fault.
    /// </summary>
    public bool HasNoNewFault(in StateLines lines, int missing)
    {
        bool areRight =
            lines.Width == Math.Min(missing, ContestFormat.LineWidth) && !lines.HasBlanks && lines.End == _lineEnd;
        return _previous is LineRole.Header or LineRole.States && (areRight || _inCase is not null);
    }

    private Fault? CheckRole(Line line, LineRole role, int missing) => role switch
    {
        LineRole.Skipped => Refusal(line.Number, line.First.Column, line.Quoted, "no title or comment"),
        LineRole.Blank => CheckBlankLine(line),
        LineRole.Count when !IsFirstLine => Refusal(line.Number, 1, line.Quoted, "a count on the first line only"),
        LineRole.Count => CheckNumber(line, line.First, "the count", CaseCount.Max),
        LineRole.Header => CheckHeader(line),
        _ => CheckStates(line, Math.Min(missing, ContestFormat.LineWidth)),
    };

    // Not by its number, which for piped lines is that in the file before any filter.
    private bool IsFirstLine => _previous == LineRole.None;

    private Fault? CheckBlankLine(Line line)
    {
        bool isBelowHeader = _previous == LineRole.Header && line.Number == _headerLine + 1;
        return !_hasCount || _previous == LineRole.Blank || isBelowHeader
            ? Refusal(line.Number, 1, "a blank line", "one only above each case of a multi-case file")
            : null;
    }

    private Fault? CheckHeader(Line line)
    {
        if (!_hasCount && !IsFirstLine)
        {
            return Refusal(line.Number, 1, "another case", "one case in a file with no count");
        }

        if (_hasCount && _previous != LineRole.Blank)
        {
            return Refusal(line.Number, 1, line.Quoted, "a blank line above the case");
        }

        return CheckNumber(line, line.First, "N", ContestFormat.MaxBufferCount)
            ?? CheckNumber(line, line.Second, "K", ContestFormat.MaxBlockCount);
    }

    private Fault? CheckStates(Line line, int width)
    {
        if (_previous == LineRole.Blank)
        {
            return Refusal(_lastLine, 1, "a blank line", "none inside a case");
        }

        long column = Math.Min(line.StateCount, width) + 1;
        return line.StateCount == width
            ? null
            : Refusal(line.Number, column, $"a line of {Wording.Count(line.StateCount, "state")}", Wording.Number(width));
    }

    private static Fault? CheckNumber(Line line, in Token number, string name, int most)
    {
        if (number.HasLeadingZero)
        {
            return Refusal(line.Number, number.Column, line.Quoted, $"{name} with no leading zero");
        }

        return number.Value > most
            ? Refusal(line.Number, number.Column, line.Quoted, $"{name} to be at most {Wording.Number(most)}",
                ErrorIds.OutsideContestBounds)
            : null;
    }

    private static Fault? CheckBlanks(Line line)
    {
        if (line.OddBlankColumn > 0)
        {
            string found =
                line.OddBlank == Characters.ByteOrderMark ? "a byte-order mark" : Wording.Character(line.OddBlank);
            return Refusal(line.Number, line.OddBlankColumn, found, "no blank but one space between N and K");
        }

        return line.TokenCount == 1 && line.Length > line.First.Length
            ? Refusal(line.Number, line.Length, "a space", "the end of the line")
            : null;
    }

    private Fault? CheckEnd(Line line)
    {
        string? found = line.End switch
        {
            LineEnd.None => "no line end",
            LineEnd.Cr => "a lone CR",
            _ => line.End == _lineEnd ? null : "mixed line ends",
        };
        return found is null
            ? null
            : Refusal(line.Number, line.Length + 1, found, "every line to end in LF, or every line in CRLF");
    }

    private static Fault Refusal(
        long line, long column, string found, string expected, string id = ErrorIds.NotContestLayout) =>
        new(id, line, column, found, expected + " (-Strict)");
}
