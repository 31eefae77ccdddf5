using System.Runtime.CompilerServices;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>
/// Reads the cases of one source. The caller feeds it a piece of text, and takes results until it needs the next piece.
/// <see cref="LineReader"/> cuts the text into lines, and <see cref="CaseReader"/> makes cases of those.
/// </summary>
internal sealed class ContestReader
{
    /// <summary>If this much text comes before the first case, the input is assumed to be another kind of file.</summary>
    private const long MaxBytesAboveCase = 4 << 20;

    private readonly LineReader _lines = new();
    private readonly CaseReader _cases;
    private readonly StrictLayout? _strict;

    /// <param name="source">Where the text is from.</param>
    /// <param name="strict">Whether only the contest's exact layout and bounds are accepted.</param>
    public ContestReader(TextSource source, bool strict = false)
    {
        // The line ends of piped strings need not be those of the file.
        _strict = strict ? new StrictLayout(allowMixedEnds: source.IsPiped) : null;
        _cases = new CaseReader(source, _strict);
    }

    /// <summary>Whether it needs no more text, because it has read the last piece or the source is not a contest file.</summary>
    public bool HasEnded { get; private set; }

    /// <summary>The error for an empty pipeline.</summary>
    public static BufferInputException NoInput() =>
        new(ErrorIds.NoCase, "No text and no files arrived through the pipeline. Check the command before this one.");

    /// <summary>
    /// Hands over the next piece. Its bytes must stay as they are until <see cref="TryRead"/> returns false.
    /// </summary>
    public void Feed(in TextPiece piece)
    {
        _lines.Feed(piece);
        _strict?.Observe(piece);
    }

    /// <summary>Takes the next result, in the order of the input. False means that the piece holds no more.</summary>
    [MethodImpl(Jit.Hot)]
    public bool TryRead(out ContestResult result)
    {
        // The caller's variable must not keep the last pool alive while the next is read.
        result = default;
        while (_cases.Results.Count == 0)
        {
            if (HasEnded || _lines.NeedsText)
            {
                return false;
            }

            if (!TryReadStateLines())
            {
                ReadLine();
            }
        }

        result = _cases.Results.Dequeue();
        return true;
    }

    /// <summary>The fast path: whole lines of states are packed into the map many characters at a time.</summary>
    [MethodImpl(Jit.Inline)]
    private bool TryReadStateLines()
    {
        int missing = _cases.MissingStates;
        if (missing == 0 || !_lines.TryPeekStateLines(out StateLines lines))
        {
            return false;
        }

        if (lines.Width > missing || _strict?.HasNoNewFault(lines, missing) == false)
        {
            return false;
        }

        int count = _cases.ReadStateLines(lines, _lines.Line.Number);
        _lines.Skip(lines, count);
        return true;
    }

    [MethodImpl(Jit.Hot)]
    private void ReadLine()
    {
        Line line = _lines.Line;
        bool isWhole = _lines.Scan();
        if (!_cases.HasSeenCase && IsNoContestFile(line))
        {
            HasEnded = true;
            return;
        }

        int missing = _cases.MissingStates;
        if (missing > 0)
        {
            _cases.ReadPartOfLine(_lines.ScannedStates());
        }

        if (isWhole)
        {
            LineRole role = _cases.Read(line);
            _strict?.Observe(line, role, missing);
            line.MoveToNext();
        }
        else if (_lines.IsAtEnd)
        {
            _cases.Finish();
            HasEnded = true;
        }
    }

    private bool IsNoContestFile(Line line)
    {
        if (line.BinaryCharacter is { } binary && !line.IsComment)
        {
            _cases.Refuse(ContestErrors.Binary(line.Number, binary, _lines.Packing));
            return true;
        }

        if (_lines.BytesRead > MaxBytesAboveCase)
        {
            _cases.Refuse(ContestErrors.NoCaseIn(MaxBytesAboveCase));
            return true;
        }

        return false;
    }
}
