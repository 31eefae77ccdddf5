using System.Runtime.CompilerServices;
using BufferManager.Maps;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>
/// Turns lines into cases: a count, and then a header and states for each case. An invalid case gives one error. Reading then
/// continues at the next line of two numbers or, if blank lines separate the cases, after the next blank line.
/// </summary>
/// <remarks>
/// Blank lines never change the mode. Comments and code fences change it only if they are one of the headings below.
/// <code>
/// Mode        Next line                                         New mode
/// ----------  ------------------------------------------------  ----------
/// Top         a count                                           Header
///             a header                                          States
///             a title                                           Top
///             an "output" or "answer" heading, after a case     Answers
/// Answers     a number that could be an answer                  Answers
///             an "input" heading                                Top
///             anything else                                     as for Top
/// Header      a header                                          States
/// States,     states that fit                                   States
/// too few     a header (an error for the unfinished case)       States
/// States,     a header                                          States
/// all N       a number that could be a count, after the last    LoneNumber
///             a title or another number, after the last case    as for Top
///             an "output" or "answer" heading, after the last   Answers
/// LoneNumber  a header (so the number was a count)              States
/// Skipping    a header, or the first line after a blank line    as for Header
///             that separates cases
///             anything else                                     Skipping
/// any         any other line (an error)                         Skipping
/// </code>
/// </remarks>
internal sealed class CaseReader(TextSource source, StrictLayout? strict)
{
    private readonly ContestErrors _errors = new(source);
    private readonly CaseNumbers _numbers = new();
    private readonly OpenCase _case = new();
    private Mode _mode = Mode.Top;
    private bool _isAfterBlank;
    private bool _hasWarnedOfNumbers;
    private bool _hasWarnedOfJoin;

    /// <summary>In <see cref="Mode.LoneNumber"/>, both readings of that number.</summary>
    private (CaseCount AsCount, Fault AsStates) _loneNumber;

    /// <summary>The first text since the start or the last case. It is an error only if no case follows.</summary>
    private Fault? _looseText;

    /// <summary>A fault above the first case. It is reported only if this turns out to be a contest file.</summary>
    private Fault? _faultAboveCases;

    /// <summary>Where the reader is in the input.</summary>
    private enum Mode
    {
        /// <summary>At the start of a file, where titles are allowed.</summary>
        Top,

        /// <summary>Below a heading such as "Sample Output", where numbers are skipped too.</summary>
        Answers,

        /// <summary>Below a count.</summary>
        Header,

        /// <summary>Below a header. This lasts beyond the Nth state, because only the next line shows whether there are too many.</summary>
        States,

        /// <summary>
        /// A number followed the last case. It is the next file's count if a header follows, and extra states otherwise.
        /// </summary>
        LoneNumber,

        /// <summary>After an error.</summary>
        Skipping,
    }

    /// <summary>The results that the caller has not taken yet. One line adds only a few.</summary>
    public Queue<ContestResult> Results { get; } = new();

    public bool HasSeenCase { get; private set; }

    /// <summary>How many states the current case still needs. A partly read line is not counted.</summary>
    public int MissingStates => _mode == Mode.States ? _case.MissingStates : 0;

    private bool IsCaseComplete => _mode == Mode.States && _case.MissingStates == 0;

    private bool IsContestFile => HasSeenCase || _numbers.Count is { Declared: > 0 };

    /// <summary>Reads the first of these lines, and the following ones of the same shape that fit. Returns how many.</summary>
    [MethodImpl(Jit.Inline)]
    public int ReadStateLines(in StateLines lines, long firstLine)
    {
        int count = _case.Append(lines);
        AcceptStates(count, lines.Width, firstLine + count - 1);
        return count;
    }

    /// <summary>Reads states from an incomplete line. If the line turns out to be invalid, the case fails.</summary>
    public void ReadPartOfLine(ArraySegment<byte> states) => _case.Append(states);

    [MethodImpl(Jit.Inline)]
    public LineRole Read(Line line)
    {
        if (line.IsBlank)
        {
            _isAfterBlank |= HasSeenCase || _mode != Mode.Top;
            return LineRole.Blank;
        }

        if (line.IsComment)
        {
            return ReadComment(line);
        }

        LineRole role = _mode switch
        {
            Mode.States => IsCaseComplete ? ReadAfterCase(line) : ReadAmongStates(line),
            Mode.Top => ReadAtTop(line),
            Mode.Answers => line.IsNumber && line.First.IsWithin(0, BufferMap.MaxBufferCount)
                ? Skip(line, "answer")
                : ReadAtTop(line),
            Mode.Header => ReadHeader(line),
            Mode.LoneNumber => ReadAfterLoneNumber(line),
            _ => ReadAfterError(line),
        };
        _isAfterBlank = false;
        return role;
    }

    /// <summary>Ends the source: gives its last case, and reports what is missing.</summary>
    public void Finish()
    {
        if (!IsContestFile)
        {
            Report(_looseText ?? _faultAboveCases ?? _errors.NoCase(0, "no case"), 1);
            return;
        }

        if (IsCaseComplete)
        {
            EndCase();
        }
        else if (_mode is Mode.States or Mode.LoneNumber)
        {
            Fail(_mode == Mode.States ? ContestErrors.TooFewStates(_case, next: null) : _loneNumber.AsStates);
        }

        if (((HasSeenCase ? _looseText : null) ?? strict?.FaultAfterLastCase) is { } fault)
        {
            Report(fault, 0);
        }

        CheckCount();
    }

    /// <summary>Ends a source that is some other kind of file.</summary>
    public void Refuse(Fault fault) => Report(fault, 0);

    private LineRole ReadComment(Line line)
    {
        bool isBetweenFiles = _mode is Mode.Top or Mode.Answers || (IsCaseComplete && _numbers.IsAtLastCase);
        if (isBetweenFiles && HasSeenCase && line.HeadsAnswers)
        {
            if (IsCaseComplete)
            {
                EndCase();
            }

            _mode = Mode.Answers;
            _looseText = null;
        }
        else if (_mode == Mode.Answers && line.HeadsInput)
        {
            _mode = Mode.Top;
        }

        return Skip(line, line.Initial switch { '#' => "comment", '`' or '~' => "code fence", _ => "title" });
    }

    private LineRole ReadAtTop(Line line)
    {
        if (line.IsNumber)
        {
            return ReadCount(line);
        }

        if (!HasSeenCase && !line.IsMeantAsHeader)
        {
            _looseText ??= _errors.NoCase(line.Number, line.Quoted, line.IsStates);
        }
        else if (line.IsTitle && _mode == Mode.Top)
        {
            _looseText ??= ContestErrors.TrailingText(line);
        }

        return line.IsTitle ? ReadComment(line) : ReadHeader(line);
    }

    private LineRole ReadCount(Line line)
    {
        bool isValid = line.First.IsWithin(0, CaseCount.Max);
        if (HasSeenCase || !isValid)
        {
            _looseText = null;
        }

        BeginFile(isValid ? CaseCount.Of(line) : null, line.Number);
        if (isValid)
        {
            return LineRole.Count;
        }

        _numbers.BeginCase(isAfterBlank: false);
        return Fail(ContestErrors.InvalidCaseCount(line), takesNumber: false);
    }

    /// <summary>Reads a line at a place where a header is expected.</summary>
    [MethodImpl(Jit.Inline)]
    private LineRole ReadHeader(Line line)
    {
        _numbers.BeginCase(_isAfterBlank);
        if (!line.IsTwoNumbers)
        {
            Fail(ContestErrors.InvalidHeader(line), takesNumber: false);
            return PassOver(line);
        }

        NoteCaseSeen();
        if (!line.First.IsWithin(1, BufferMap.MaxBufferCount) || !line.Second.IsWithin(1, int.MaxValue))
        {
            return Fail(ContestErrors.HeaderOutOfRange(line));
        }

        _case.Begin((int)line.First.Value, (int)line.Second.Value, line.Number);
        _mode = Mode.States;
        return LineRole.Header;
    }

    private LineRole ReadAmongStates(Line line)
    {
        if (line.IsStates && line.StateCount <= _case.MissingStates)
        {
            AcceptStates(1, (int)line.StateCount, line.Number);
            return LineRole.States;
        }

        if (!line.MayBeHeader)
        {
            _numbers.NoteLineOfCase(_isAfterBlank);
            return Fail(line.IsStates ? ContestErrors.TooManyStates(_case, line) : ContestErrors.NoStateLine(line));
        }

        // In the first case, we do not know yet whether blank lines separate cases or are just double spacing.
        if (_case.StateCount == 0 && _numbers.Last == 0)
        {
            _numbers.NoteLineOfCase(_isAfterBlank);
        }

        bool isRightBelowHeader = _case.StateCount == 0 && !_isAfterBlank;
        Fail(ContestErrors.TooFewStates(_case, line));
        return isRightBelowHeader && _numbers.IsInBlocks ? LineRole.Bad : ReadHeader(line);
    }

    [MethodImpl(Jit.Hot)]
    private LineRole ReadAfterCase(Line line)
    {
        if (line.IsTwoNumbers)
        {
            EndCase(isHeaderNext: true);
            return ReadHeader(line);
        }

        bool isMoreStates = line.IsStates
            ? !(_isAfterBlank && _numbers.ExpectsBlock)
            : !_isAfterBlank && line.IsMeantAsStates;
        if (isMoreStates)
        {
            return ReadSurplusStates(line);
        }

        bool endsFile = _numbers.IsAtLastCase && !line.IsStates && (line.IsTitle || line.IsNumber);
        EndCase();
        if (endsFile)
        {
            _mode = Mode.Top;
            return ReadAtTop(line);
        }

        return ReadHeader(line);
    }

    private LineRole ReadSurplusStates(Line line)
    {
        Fault tooMany = ContestErrors.TooManyStates(_case, line);
        if (line.MayBeCount && _numbers.IsAtLastCase)
        {
            _loneNumber = (CaseCount.Of(line, mayBeStates: true), tooMany);
            _mode = Mode.LoneNumber;
            return LineRole.Count;
        }

        _numbers.NoteLineOfCase(_isAfterBlank);
        return Fail(tooMany);
    }

    private LineRole ReadAfterLoneNumber(Line line)
    {
        // Without a case count, this number might be extra states of the previous case.
        if (_numbers.Count is null || !line.IsMeantAsHeader)
        {
            _numbers.Doubt(_loneNumber.AsCount.LineNumber);
        }

        if (!line.IsMeantAsHeader)
        {
            return Fail(_loneNumber.AsStates);
        }

        EndCase();
        BeginFile(_loneNumber.AsCount, _loneNumber.AsCount.LineNumber);
        return ReadHeader(line);
    }

    private LineRole ReadAfterError(Line line)
    {
        bool beginsBlock = _isAfterBlank && _numbers.IsInBlocks;
        if (beginsBlock || line.MayBeHeader)
        {
            return ReadHeader(line);
        }

        if (line.IsStates)
        {
            NoteCaseSeen();
        }

        return PassOver(line);
    }

    /// <summary>
    /// Skips a line. A block with no header is counted as a case at its first line of states, so one with only text is not.
    /// </summary>
    private LineRole PassOver(Line line)
    {
        if (_numbers.IsInBlocks && !_numbers.IsInFailedBlock && Cells.IsState(line.Initial))
        {
            _numbers.TakeForBadCase();
        }

        return LineRole.Bad;
    }

    [MethodImpl(Jit.Inline)]
    private void AcceptStates(int lines, int width, long lastLine)
    {
        _case.CountLines(lines, width, lastLine);
        _numbers.NoteLineOfCase(_isAfterBlank);
        _isAfterBlank = false;
    }

    [MethodImpl(Jit.Inline)]
    private void NoteCaseSeen()
    {
        HasSeenCase = true;
        _looseText = null;
        if (_faultAboveCases is { } fault)
        {
            _faultAboveCases = null;
            Report(fault, 1);
        }
    }

    /// <summary>Gives the request of a case that has its N states and no more.</summary>
    [MethodImpl(Jit.Hot)]
    private void EndCase(bool isHeaderNext = false)
    {
        long doubtfulLine = _numbers.TakeForWholeCase();
        int number = _numbers.Last;
        if (doubtfulLine > 0 && !_hasWarnedOfNumbers)
        {
            _hasWarnedOfNumbers = true;
            Warn(_errors.NumbersMayBeOff(doubtfulLine, number));
        }

        BufferMap? map = _case.TakeMap();
        Fault? fault = strict?.FaultOfCase(_numbers.IsBeyondCount);
        if (fault is not null || map is null)
        {
            Report(fault ?? ContestErrors.OutOfMemory(_case), number);
            return;
        }

        if (_numbers.Count is null && isHeaderNext && !_hasWarnedOfJoin && _case.MayEndInCount(map, _isAfterBlank))
        {
            _hasWarnedOfJoin = true;
            Warn(_errors.MayBeCutAndJoined(_case.LastLine, number));
        }

        var origin = new Origin(source.Path, number, (int)Math.Min(_numbers.Count?.LastCase ?? 0, CaseCount.Max));
        Results.Enqueue(new ContestResult { Request = new BufferRequest(origin, map, _case.BlockCount) });
    }

    /// <summary>Abandons the current case, and reports the fault.</summary>
    private LineRole Fail(Fault fault, bool takesNumber = true)
    {
        _mode = Mode.Skipping;
        if (_numbers.IsInFailedBlock)
        {
            return LineRole.Bad;
        }

        _numbers.NoteDamage(fault.Line);
        if (IsContestFile)
        {
            Report(fault, _numbers.Last + 1);
        }
        else
        {
            _faultAboveCases ??= fault;
        }

        if (takesNumber)
        {
            _numbers.TakeForBadCase();
        }

        return LineRole.Bad;
    }

    private void BeginFile(CaseCount? count, long line)
    {
        // These lines could also be a case whose header is missing or was taken for a title.
        if (count is null || (_numbers.Count is null && _numbers.Last > 0))
        {
            _numbers.Doubt(line);
        }

        CheckCount();
        _numbers.BeginFile(count);
        _mode = Mode.Header;
    }

    private void CheckCount()
    {
        if (_numbers.Count is not { } count)
        {
            return;
        }

        if (_numbers.Last < count.LastCase)
        {
            Report(ContestErrors.TooFewCases(count, _numbers.Last), _numbers.Last + 1);
        }
        else if (_numbers.IsBeyondCount && strict is null)
        {
            Warn(_errors.MoreCases(count, _numbers.Last));
        }
    }

    private void Warn(string warning) => Results.Enqueue(new ContestResult { Warning = warning });

    private void Report(Fault fault, int number) =>
        Results.Enqueue(new ContestResult { Error = _errors.For(fault, number) });

    private LineRole Skip(Line line, string kind)
    {
        Results.Enqueue(new ContestResult { Note = _errors.Skipped(line, kind) });
        return LineRole.Skipped;
    }
}
