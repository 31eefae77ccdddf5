using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Contest;

/// <summary>
/// Cuts the lines of a source into attempts at a case. A fault never takes it further than <see cref="Mode.Broken"/>:
/// what the damage means for the case numbers is for <see cref="Recovery"/> to say.
/// </summary>
internal sealed class Grammar(MapBuilder map, ContestErrors errors, Numbering numbering, IContestListener listener)
{
    private Mode _mode = Mode.Top;
    private Attempt? _attempt;
    private bool _afterBlank;

    /// <summary>In <see cref="Mode.Number"/>, both readings of that number.</summary>
    private (CaseCount AsCount, Fault AsStates) _number;

    /// <summary>The first text since the last case or the start, which is an error unless a case follows.</summary>
    private Fault? _text;

    /// <summary>Blank lines, comments and code fences are passed over in every mode.</summary>
    private enum Mode
    {
        /// <summary>Above a file. A title stays here, a count leads to Header, and a header to States.</summary>
        Top,

        /// <summary>Below a heading such as "Sample Output". Numbers and titles stay here; the rest is as in Top.</summary>
        Answers,

        /// <summary>A header leads to States, and anything else to Broken.</summary>
        Header,

        /// <summary>The Nth state leads to Complete, a header to the next attempt, and anything else to Broken.</summary>
        States,

        /// <summary>The next line shows whether there are too many states. If not, it is read in Header, or in Top after the last case.</summary>
        Complete,

        /// <summary>A lone number followed the last case. It is the next file's count if a header comes, and else surplus states.</summary>
        Number,

        /// <summary>Lines are only counted, up to a header or the next block.</summary>
        Broken,
    }

    public bool HasSeenCase { get; private set; }

    /// <summary>Whether states are due, and go into the map.</summary>
    public bool TakesStates => _mode == Mode.States;

    /// <summary>Takes lines of nothing but states, all of one width, which are already in the map.</summary>
    [MethodImpl(Jit.Inline)]
    public void ReadStateLines(long lines, long width, long lastLine)
    {
        _attempt!.AddLines(lines, width, lastLine);
        numbering.IsIrregular |= _afterBlank;
        (_mode, _afterBlank) = (_attempt.Missing == 0 ? Mode.Complete : Mode.States, false);
    }

    [MethodImpl(Jit.Hot)]
    public LineRole Read(Line line)
    {
        if (line.IsBlank || line.IsComment)
        {
            _afterBlank |= line.IsBlank && (HasSeenCase || numbering.HasCount || _attempt is not null);
            return line.IsBlank ? LineRole.Blank : ReadComment(line);
        }

        LineRole role = ReadContent(line);
        _afterBlank = false;
        return role;
    }

    public void Finish(Fault? ofLayout)
    {
        if (!HasSeenCase && !numbering.ExpectsCases)
        {
            // However many lines were odd, the one cause is that this is no contest file.
            Fault? own = _attempt?.Fault;
            bool isOwn = own is not null && (_text is null || own.Line < _text.Line || own.Id == ErrorIds.InvalidCaseCount);
            listener.OnError(errors.For(isOwn ? own! : _text ?? errors.NoCase(0, "no case"), 1));
            return;
        }

        _attempt?.Fault ??= _mode == Mode.States ? ContestErrors.TooFewStates(_attempt, next: null) : _mode == Mode.Number ? _number.AsStates : null;
        Close(next: null);
        numbering.ReportHeld();
        if (((HasSeenCase ? _text : null) ?? ofLayout) is { } trailing)
        {
            listener.OnError(errors.For(trailing, 0));
        }

        numbering.EndFile();
    }

    private LineRole ReadContent(Line line) => _mode switch
    {
        Mode.Top => ReadAtTop(line),
        Mode.Answers => line.IsNumber && line.First.IsWithin(0, BufferMap.MaxBufferCount) ? Skip(line, "answer") : ReadAtTop(line),
        Mode.Header => Begin(line),
        Mode.States => ReadAmongStates(line),
        Mode.Complete => ReadAfterCase(line),
        Mode.Number => ReadAfterNumber(line),
        _ => ReadWhileBroken(line),
    };

    private LineRole ReadComment(Line line)
    {
        bool isBetweenFiles = _mode is Mode.Top or Mode.Answers || (_mode == Mode.Complete && numbering.IsAtLastCase);
        if (isBetweenFiles && HasSeenCase && (line.HeadsAnswers || (_mode == Mode.Answers && line.HeadsInput)))
        {
            Close(next: null);
            (_mode, _text) = (line.HeadsAnswers ? Mode.Answers : Mode.Top, null);
        }

        return Skip(line, line.IsTitle ? "title" : line.Initial == '#' ? "comment" : "code fence");
    }

    private LineRole ReadAtTop(Line line)
    {
        if (line.IsNumber)
        {
            return ReadCount(line);
        }

        if (_mode == Mode.Top && !line.IsMeantAsHeader)
        {
            _text ??= !HasSeenCase ? errors.NoCase(line.Number, line.Quoted, line.IsStates) : line.IsTitle ? ContestErrors.TrailingText(line) : null;
        }

        if (line.IsTitle)
        {
            return ReadComment(line);
        }

        if (HasSeenCase || line.StateCount > 0)
        {
            return Begin(line);
        }

        // Such as a rule under a title: it is no header, so a count may still follow.
        numbering.AddStray(new Attempt(_afterBlank) { Fault = ContestErrors.InvalidHeader(line) with { NamesCase = false } });
        return LineRole.Bad;
    }

    private LineRole ReadCount(Line line)
    {
        _text = HasSeenCase ? null : _text;
        if (line.First.IsWithin(0, CaseCount.Max))
        {
            numbering.EndFile(CaseCount.Of(line));
            _mode = Mode.Header;
            return LineRole.Count;
        }

        numbering.EndFile();
        _attempt = new Attempt(_afterBlank) { BeginsWithStates = line.IsStates, HasData = line.IsMeantAsStates };
        return Break(ContestErrors.InvalidCaseCount(line));
    }

    /// <summary>Begins an attempt at the line where a header should be.</summary>
    [MethodImpl(Jit.Hot)]
    private LineRole Begin(Line line, Fault? asStates = null)
    {
        var attempt = new Attempt(_afterBlank)
        {
            HasHeader = line.IsTwoNumbers,
            HasData = Cells.IsState(line.Initial) || line.IsTwoNumbers,
            BeginsWithStates = line.IsStates,
            BeginsWithCount = line.MayBeCount,
            LastLine = line.Number,
            HeaderDigits = line.StateCount,
            AsStates = asStates,
        };
        Close(attempt);
        numbering.HasBlanks |= _afterBlank;
        HasSeenCase |= attempt.HasHeader;
        _text = HasSeenCase ? null : _text;
        if (ContestErrors.OfHeader(line) is { } fault)
        {
            return Break(fault);
        }

        (attempt.BufferCount, attempt.BlockCount) = ((int)line.First.Value, (int)line.Second.Value);
        map.Reset(attempt.BufferCount);
        _mode = Mode.States;
        return LineRole.Header;
    }

    private LineRole ReadAmongStates(Line line)
    {
        if (line.IsStates && line.StateCount <= _attempt!.Missing)
        {
            ReadStateLines(1, line.StateCount, line.Number);
            return LineRole.States;
        }

        if (!line.IsHeaderLike(_afterBlank))
        {
            return Break(line.IsStates ? ContestErrors.TooManyStates(_attempt!, line) : ContestErrors.NoStateLine(line), line);
        }

        Break(ContestErrors.TooFewStates(_attempt!, line));
        return ReadWhileBroken(line);
    }

    private LineRole ReadAfterCase(Line line)
    {
        bool beginsBlock = _afterBlank && !numbering.IsIrregular && (numbering.HasCount ? !numbering.IsAtLastCase : numbering.HasBlanks);
        if (line.MayBeCount && !beginsBlock && numbering.IsAtLastCase)
        {
            (_mode, _number) = (Mode.Number, (CaseCount.Of(line, mayBeStates: true), ContestErrors.TooManyStates(_attempt!, line)));
            return LineRole.Count;
        }

        if (line.IsStates ? !beginsBlock : !_afterBlank && line.IsMeantAsStates && !line.IsTitle)
        {
            _attempt!.Overran = true;
            return Break(ContestErrors.TooManyStates(_attempt, line), line);
        }

        if (!numbering.IsAtLastCase || line.IsStates || !(line.IsTitle || line.IsNumber))
        {
            return Begin(line);
        }

        Close(next: null);
        _mode = Mode.Top;
        return ReadAtTop(line);
    }

    private LineRole ReadAfterNumber(Line line)
    {
        if (!line.IsMeantAsHeader)
        {
            _attempt!.Overran = numbering.IsIrregular = true;
            return Break(_number.AsStates, line);
        }

        numbering.NoteCountOrStates(_number.AsCount);
        Close(next: null);
        numbering.EndFile(_number.AsCount);
        return Begin(line);
    }

    private LineRole ReadWhileBroken(Line line)
    {
        Attempt attempt = _attempt!;
        if (line.IsHeaderLike(_afterBlank))
        {
            bool mayBeStates = line.StrayColumn == 0 && (attempt.Missing > 0 || attempt.AsStates is not null);
            return Begin(line, mayBeStates ? ContestErrors.NoStateLine(line) : null);
        }

        if (_afterBlank && !numbering.IsIrregular && (attempt.Lines > 0 || attempt.BeginsWithStates) && (HasSeenCase || numbering.HasCount))
        {
            return Begin(line);
        }

        attempt.HasData |= line.IsStates;
        HasSeenCase |= line.IsStates && attempt.Fault!.Id != ErrorIds.InvalidCaseCount;
        _text = HasSeenCase ? null : _text;
        attempt.Overran |= attempt.BufferCount > 0 && line.StateCount > attempt.Missing;
        return Break(attempt.Fault!, line);
    }

    /// <summary>Marks the attempt as bad, and counts the line as part of it if one is given.</summary>
    private LineRole Break(Fault fault, Line? line = null)
    {
        _attempt!.Fault = fault;
        _mode = Mode.Broken;
        if (line is not null)
        {
            _attempt.AddLines(1, line.StateCount, line.Number);
            numbering.IsIrregular |= _afterBlank;
        }

        return LineRole.Bad;
    }

    private void Close(Attempt? next)
    {
        if (_attempt is not null)
        {
            numbering.Add(_attempt, next);
        }

        _attempt = next;
    }

    private LineRole Skip(Line line, string kind)
    {
        listener.OnSkipped(errors.Skipped(line, kind));
        return LineRole.Remark;
    }
}
