using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>
/// Watches the lines that the grammar has accepted for anything but the contest's exact layout and
/// bounds. It keeps the first fault of each case. A fault above a case counts against that case.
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

    public void NoteWideEncoding() => _aboveCase = Refusal(1, 1, "UTF-16 or UTF-32 text", "ASCII");

    /// <summary>Looks at one line. <paramref name="missing"/> is the number of states that the case lacked before it.</summary>
    public void Observe(Line line, LineEnd end, LineRole role, int missing)
    {
        Fault? fault = role == LineRole.Bad ? null : CheckRole(line, role, missing) ?? CheckBlanks(line) ?? CheckEnd(line, end);
        _aboveCase ??= fault;
        if (role is LineRole.Header or LineRole.States or LineRole.Bad)
        {
            _inCase = (role == LineRole.Header ? null : _inCase) ?? _aboveCase;
            _aboveCase = null;
        }

        _hasCount |= role == LineRole.Count;
        _headerLine = role == LineRole.Header ? line.Number : _headerLine;
        _previous = role;
        _lastLine = line.Number;
    }

    /// <summary>Whether state lines of this shape can be taken unseen: they are right, or their case already has its fault.</summary>
    public bool Admits(LineShape shape, int missing) => _previous is LineRole.Header or LineRole.States
        && (_inCase is not null || (shape.Width == Math.Min(missing, ContestFormat.LineWidth) && !shape.HasBlanks && shape.End == _lineEnd));

    /// <summary>The fault of the case that has just ended, if any.</summary>
    public Fault? TakeFault(bool isBeyondCount) =>
        _inCase ?? (isBeyondCount ? Refusal(_headerLine, 1, "another case", "no more than the count declares") : null);

    /// <summary>The fault after the last case, if any.</summary>
    public Fault? Finish() => _aboveCase ?? (_previous == LineRole.Blank ? Refusal(_lastLine, 1, "a blank line", "the end of the file") : null);

    private Fault? CheckRole(Line line, LineRole role, int missing) => role switch
    {
        LineRole.Remark => Refusal(line.Number, line.First.Column, line.Quoted, "no title or comment"),
        LineRole.Blank when !_hasCount || _previous == LineRole.Blank || (_previous == LineRole.Header && line.Number == _headerLine + 1) =>
            Refusal(line.Number, 1, "a blank line", "one only above each case of a multi-case file"),
        LineRole.Count when line.Number > 1 => Refusal(line.Number, 1, line.Quoted, "a count on the first line only"),
        LineRole.Count => CheckNumber(line, line.First, "the count", CaseCount.Max),
        LineRole.Header => CheckHeader(line),
        LineRole.States when _previous == LineRole.Blank => Refusal(line.Number - 1, 1, "a blank line", "none inside a case"),
        LineRole.States when Math.Min(missing, ContestFormat.LineWidth) is int width && line.StateCount != width =>
            Refusal(line.Number, Math.Min(line.StateCount, width) + 1, $"a line of {Wording.Count(line.StateCount, "state")}", Wording.Number(width)),
        _ => null,
    };

    private Fault? CheckHeader(Line line)
    {
        if (!_hasCount && line.Number > 1)
        {
            return Refusal(line.Number, 1, "another case", "one case in a file with no count");
        }

        return _hasCount && _previous != LineRole.Blank
            ? Refusal(line.Number, 1, line.Quoted, "a blank line above the case")
            : CheckNumber(line, line.First, "N", ContestFormat.MaxBufferCount) ?? CheckNumber(line, line.Second, "K", ContestFormat.MaxBlockCount);
    }

    private static Fault? CheckNumber(Line line, in Token number, string name, int most) =>
        number.HasLeadingZero ? Refusal(line.Number, number.Column, line.Quoted, $"{name} with no leading zero")
        : number.Value > most ? Refusal(line.Number, number.Column, line.Quoted, $"{name} to be at most {Wording.Number(most)}", ErrorIds.OutsideContestBounds)
        : null;

    private static Fault? CheckBlanks(Line line)
    {
        if (line.OddBlankColumn > 0)
        {
            string found = line.OddBlank == Characters.ByteOrderMark ? "a byte-order mark" : Wording.Character(line.OddBlank);
            return Refusal(line.Number, line.OddBlankColumn, found, "no blank but one space between N and K");
        }

        return line.TokenCount == 1 && line.Length > line.First.Length
            ? Refusal(line.Number, line.Length, "a space", "the end of the line")
            : null;
    }

    private Fault? CheckEnd(Line line, LineEnd end)
    {
        _lineEnd = _lineEnd == LineEnd.None || allowMixedEnds ? end : _lineEnd;
        string? found = end == LineEnd.None ? "no line end" : end == LineEnd.Cr ? "a lone CR" : end != _lineEnd ? "mixed line ends" : null;
        return found is null ? null : Refusal(line.Number, line.Length + 1, found, "every line to end in LF, or every line in CRLF");
    }

    private static Fault Refusal(long line, long column, string found, string expected, string id = ErrorIds.NotContestLayout) =>
        new(id, line, column, found, expected + " (-Strict)");
}
