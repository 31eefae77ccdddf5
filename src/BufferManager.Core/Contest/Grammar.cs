using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Contest;

/// <summary>Decides what each line of a source is, and so where its cases begin and end.</summary>
internal sealed class Grammar(string? path, MapBuilder map, ContestErrors errors, StrictLayout? strict, IContestListener listener)
{
    /// <summary>No N or K is longer, so a longer token is more likely states.</summary>
    private const int MaxNumberLength = 10;

    private readonly ErrorGate _gate = new(listener);
    private Mode _mode = Mode.FileStart;
    private CaseCount? _count;
    private CaseCount? _countOrSurplus;
    private int _case;
    private int _bufferCount;
    private int _blockCount;

    /// <summary>The states that the case still needed before the current line.</summary>
    private int _missing;
    private long _lastLineOfCase;
    private bool _afterBlank;
    private bool _skippedHeader;
    private BufferInputException? _asSurplus;
    private BufferInputException? _asTrailingText;

    private enum Mode
    {
        /// <summary>Titles, a count or a header may come: at the start, and after a whole file in a stream of several.</summary>
        FileStart,

        Header,
        States,

        /// <summary>All states have come. The next line shows whether there are too many, so the request waits for it.</summary>
        Complete,

        /// <summary>A number followed a complete case: the count of the next file if a header comes, else surplus states.</summary>
        CountOrSurplus,

        /// <summary>After an error, up to the next header.</summary>
        Skipping,
    }

    public bool HasSeenCase => _case > 0;

    public bool TakesStates => _mode == Mode.States;

    /// <summary>Whether lines of nothing but states may go into the map unseen.</summary>
    public bool TakesPlainLines => TakesStates && strict is null && _gate.Doubt is null;

    private bool HasAllCases => _count is null || _case >= _count.LastCase;

    /// <summary>Notes that the lines up to <paramref name="lastLine"/> were all states, and are in the map.</summary>
    public void NotePlainLines(long lastLine)
    {
        (_lastLineOfCase, _afterBlank, _missing) = (lastLine, false, map.Room);
        if (_missing == 0)
        {
            _mode = Mode.Complete;
            _gate.Open();
        }
    }

    [MethodImpl(Jit.Hot)]
    public void Read(Line line, LineEnd end)
    {
        int missing = _missing;
        LineRole role = line.IsBlank ? LineRole.Blank : line.IsComment ? Skip(line, "comment") : ReadContent(line);
        _afterBlank = line.IsBlank || (_afterBlank && line.IsComment);
        strict?.Observe(line, end, role, missing);
    }

    public void Refuse(long line, string found) => listener.OnError(errors.NoCase(line, found));

    public void Finish()
    {
        if (_gate.Doubt is { } doubt)
        {
            Settle(doubt.IsStateLineAtEndOfCase);
        }

        switch (_mode)
        {
            case Mode.States:
                _gate.Report(errors.TooFewStates(_case, _lastLineOfCase, _bufferCount, _missing, next: null));
                break;
            case Mode.Complete:
                Release();
                break;
            case Mode.CountOrSurplus:
                _gate.Report(_asSurplus!);
                break;
        }

        if (!HasSeenCase && _count is not { Declared: > 0 })
        {
            listener.OnError(_gate.Verdict ?? errors.NoCase(0, "no case"));
            return;
        }

        _gate.Open();
        if ((_asTrailingText ?? strict?.Finish()) is { } trailing)
        {
            _gate.Report(trailing);
        }

        CloseCount();
    }

    private LineRole ReadContent(Line line)
    {
        if (_gate.Doubt?.Weigh(line, IsHeaderLike(line), _afterBlank) is { } wasStateLine)
        {
            Settle(wasStateLine);
        }

        return _mode switch
        {
            Mode.FileStart => ReadAtFileStart(line),
            Mode.Header => ReadHeader(line),
            Mode.States => ReadStates(line),
            Mode.Complete => ReadAfterCase(line),
            Mode.CountOrSurplus => ReadAfterNumber(line),
            _ => ReadWhileSkipping(line),
        };
    }

    private LineRole ReadAtFileStart(Line line)
    {
        if (line.TokenCount == 1 && line.First.IsNumeric)
        {
            return ReadCount(line);
        }

        if (!HasSeenCase && !IsMeantAsHeader(line))
        {
            _gate.IfNoCaseComes(errors.NoCase(line.Number, line.Quoted));
        }

        if (line.BeginsWithLetter)
        {
            _asTrailingText ??= HasSeenCase ? errors.TrailingText(line) : null;
            return Skip(line, "title");
        }

        if (HasSeenCase || line.StateCount > 0)
        {
            return ReadHeader(line);
        }

        // Such as a rule under a title: it is no header, so a count may still follow.
        _gate.Report(errors.InvalidHeader(0, line));
        return LineRole.Bad;
    }

    private LineRole ReadCount(Line line)
    {
        _asTrailingText = null;
        CloseCount();
        if (!line.First.IsWithin(0, CaseCount.Max))
        {
            return SkipFrom(errors.InvalidCaseCount(line));
        }

        _count = new CaseCount(line, _case);
        _mode = Mode.Header;
        return LineRole.Count;
    }

    private LineRole ReadHeader(Line line)
    {
        _asTrailingText = null;
        if (line.TokenCount != 2 || !line.First.IsNumeric || !line.Second.IsNumeric)
        {
            // Stray text takes no case's number. It was a broken header only if states follow.
            SkipFrom(errors.InvalidHeader(_case + 1, line));
            _skippedHeader = true;
            return LineRole.Bad;
        }

        BeginCase();
        if (!line.First.IsWithin(1, BufferMap.MaxBufferCount))
        {
            return SkipFrom(errors.InvalidBufferCount(_case, line));
        }

        if (!line.Second.IsWithin(1, int.MaxValue))
        {
            return SkipFrom(errors.InvalidBlockCount(_case, line));
        }

        _missing = _bufferCount = (int)line.First.Value;
        _blockCount = (int)line.Second.Value;
        _lastLineOfCase = line.Number;
        map.Reset(_bufferCount);
        _mode = Mode.States;
        return LineRole.Header;
    }

    private LineRole ReadStates(Line line)
    {
        if (line.IsStates)
        {
            if (line.StateCount > _missing)
            {
                return SkipFrom(errors.TooManyStates(_case, line, _bufferCount, _missing));
            }

            NotePlainLines(line.Number);
            return LineRole.States;
        }

        if (!IsHeaderLike(line))
        {
            return SkipFrom(errors.NoStateLine(_case, line));
        }

        if (_gate.Doubt is null && line.StrayColumn == 0)
        {
            _gate.Doubt = new Doubt(errors.NoStateLine(_case, line), _missing - line.StateCount, _afterBlank);
        }

        _gate.Report(errors.TooFewStates(_case, _lastLineOfCase, _bufferCount, _missing, line));
        return ReadHeader(line);
    }

    private LineRole ReadAfterCase(Line line)
    {
        if (line.IsStates && HasAllCases && line.First.IsWithin(1, CaseCount.Max) && !line.First.HasLeadingZero)
        {
            _countOrSurplus = new CaseCount(line, _case, mayBeStates: true);
            _asSurplus = errors.TooManyStates(_case, line, _bufferCount, 0);
            _mode = Mode.CountOrSurplus;
            return LineRole.Count;
        }

        if (line.IsStates || (!_afterBlank && IsMeantAsStates(line)))
        {
            return SkipFrom(errors.TooManyStates(_case, line, _bufferCount, 0));
        }

        Release();
        _mode = HasAllCases ? Mode.FileStart : Mode.Header;
        return ReadContent(line);
    }

    private LineRole ReadAfterNumber(Line line)
    {
        if (!IsMeantAsHeader(line))
        {
            return SkipFrom(_asSurplus!);
        }

        Release();
        CloseCount();
        _count = _countOrSurplus;
        return ReadHeader(line);
    }

    private LineRole ReadWhileSkipping(Line line)
    {
        if (IsHeaderLike(line))
        {
            return ReadHeader(line);
        }

        if (_skippedHeader && line.IsStates)
        {
            BeginCase();
        }

        return LineRole.Bad;
    }

    private static bool IsMeantAsHeader(Line line) => line.TokenCount >= 2 && line.First.IsNumeric;

    private static bool IsMeantAsStates(Line line) =>
        Cells.IsState(line.Initial) && (line.HasLock || (line.TokenCount == 1 && line.StateCount > 2 * MaxNumberLength));

    /// <summary>Whether a line among states is better read as the next header, good or bad, than as states with a space.</summary>
    private bool IsHeaderLike(Line line)
    {
        if (line.TokenCount != 2 || line.HasLock || !line.First.IsNumeric)
        {
            return false;
        }

        return _afterBlank || (line.Second.IsNumeric && Math.Max(line.First.Length, line.Second.Length) <= MaxNumberLength);
    }

    private void BeginCase()
    {
        _skippedHeader = false;
        if (_case++ == 0)
        {
            _gate.Open();
        }
    }

    private void Release()
    {
        if (strict?.TakeFault(_case) is { } fault)
        {
            _gate.Report(fault);
        }
        else
        {
            listener.OnRequest(new BufferRequest(path, _case, map.Build(), _blockCount));
        }
    }

    private void Settle(bool wasStateLine)
    {
        if (wasStateLine)
        {
            _case = _gate.Withdraw().Case;
            (_mode, _skippedHeader) = (Mode.Skipping, false);
        }

        _gate.Open();
    }

    private void CloseCount()
    {
        if (_count is { } count && _case < count.LastCase)
        {
            _gate.Report(errors.TooFewCases(count, _case));
        }
        else if (_count is { } exceeded && _case > exceeded.LastCase && strict is null)
        {
            listener.OnWarning(errors.MoreCases(exceeded, _case));
        }

        _count = null;
    }

    private LineRole Skip(Line line, string kind)
    {
        listener.OnSkipped(errors.Skipped(line, kind));
        return LineRole.Remark;
    }

    private LineRole SkipFrom(BufferInputException error)
    {
        _gate.Report(error);
        (_mode, _skippedHeader) = (Mode.Skipping, false);
        return LineRole.Bad;
    }
}
