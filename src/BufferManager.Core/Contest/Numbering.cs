using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Contest;

/// <summary>Gives the attempts of one source their case numbers, as <see cref="Recovery"/> judges them, and tells the listener.</summary>
internal sealed class Numbering(string? path, MapBuilder map, ContestErrors errors, StrictLayout? strict, IContestListener listener)
{
    private int _case;
    private CaseCount? _count;
    private bool _isFirstOfFile = true;

    // A bad attempt waits for the next, which may turn out to be more of it. One cause then gives one error.
    private (Attempt Attempt, int Case, bool IsCase)? _held;

    // What the numbers rest on since the last answer, and the line where that began.
    private Ground _ground;
    private long _doubtfulLine;
    private bool _hasWarned;

    public bool HasCount => _count is not null;

    public bool ExpectsCases => _count is { Declared: > 0 };

    /// <summary>Whether a blank line has stood above an attempt.</summary>
    public bool HasBlanks { get; set; }

    /// <summary>Whether a blank line has stood inside a case, or none between two.</summary>
    public bool IsIrregular { get; set; }

    private bool InBlocks => HasBlanks && !IsIrregular;

    /// <summary>Whether the count, if any, is met once the attempt being read is added.</summary>
    public bool IsAtLastCase => _count is null || _case + 1 >= _count.LastCase;

    /// <param name="attempt">Its states are in the map.</param>
    /// <param name="next">The attempt that begins right below it, if one does.</param>
    [MethodImpl(Jit.Hot)]
    public void Add(Attempt attempt, Attempt? next)
    {
        bool endsBlock = HasBlanks && next is { IsAfterBlank: true };
        HasBlanks |= next is { IsAfterBlank: true };
        Attempt? bad = _held is { IsCase: true } held ? held.Attempt : null;
        (Part part, Ground ground) = Recovery.Judge(attempt, bad, InBlocks, endsBlock);
        Doubt(ground, (bad ?? attempt).Fault?.Line ?? 0);
        if (part is Part.Rest or Part.SpacedStates)
        {
            bad!.Absorb(attempt, part == Part.SpacedStates);
            return;
        }

        if (part == Part.Stray)
        {
            AddStray(attempt);
            return;
        }

        ReportHeld();
        _case++;
        if (attempt.Fault is null)
        {
            IsIrregular |= !attempt.IsAfterBlank && !_isFirstOfFile;
            Release(attempt, next);
        }
        else
        {
            // With no count, a block of one number may also be the count of a joined file.
            Doubt(_count is null && attempt is { BeginsWithCount: true, Lines: 0 } ? Ground.Guess : Ground.Lines, attempt.Fault.Line);
            _held = (attempt, _case, true);
        }

        _isFirstOfFile = false;
    }

    /// <summary>Holds an error that takes no number. Several in a row are one.</summary>
    public void AddStray(Attempt attempt)
    {
        if (_held is not { IsCase: false } held || held.Attempt.Fault!.Id != attempt.Fault!.Id)
        {
            ReportHeld();
            _held = (attempt, attempt.HasHeader ? 0 : _case + 1, false);
        }
    }

    /// <summary>Notes that the number below the attempt being read is taken for a count. Only an earlier count can vouch for that.</summary>
    public void NoteCountOrStates(CaseCount count) => Doubt(_count is null ? Ground.Guess : Ground.Lines, count.LineNumber);

    /// <summary>Ends a file of the stream. The next, if any, begins with this count.</summary>
    public void EndFile(CaseCount? next = null)
    {
        ReportHeld();
        if (_count is null && _case > 0 && next is not null)
        {
            // A case that lost its header leaves the same lines.
            Doubt(Ground.Guess, next.LineNumber);
        }
        else if (_count is { } count && _case < count.LastCase)
        {
            listener.OnError(errors.TooFewCases(count, _case));
        }
        else if (_count is { } exceeded && _case > exceeded.LastCase && strict is null)
        {
            listener.OnWarning(errors.MoreCases(exceeded, _case));
        }

        (_count, _isFirstOfFile) = (next is null ? null : next with { CasesBefore = _case }, true);
    }

    public void ReportHeld()
    {
        if (_held is { } held)
        {
            _held = null;
            listener.OnError(errors.For(held.Attempt.Fault!, held.Case));
        }
    }

    private void Doubt(Ground ground, long line)
    {
        _doubtfulLine = _ground == Ground.Lines ? line : _doubtfulLine;
        _ground = ground > _ground ? ground : _ground;
    }

    [MethodImpl(Jit.Hot)]
    private void Release(Attempt attempt, Attempt? next)
    {
        bool isSurplus = _case > _count?.LastCase;
        if (_ground == Ground.Guess || (_ground == Ground.Blocks && (!InBlocks || isSurplus)))
        {
            WarnOnce(errors.NumbersMayBeOff(_doubtfulLine, _case));
        }

        _ground = Ground.Lines;
        if (strict?.TakeFault(isSurplus) is { } fault)
        {
            listener.OnError(errors.For(fault, _case));
        }
        else if (map.TryBuild() is not { } states)
        {
            listener.OnError(errors.For(ContestErrors.OutOfMemory(attempt), _case));
        }
        else
        {
            if (_count is null && !_hasWarned && next is { HasHeader: true } && EndsLikeCount(attempt, states, next))
            {
                WarnOnce(errors.MayBeCutAndJoined(attempt.LastLine, _case));
            }

            listener.OnRequest(new BufferRequest(new Origin(path, _case, (int)Math.Min(_count?.LastCase ?? 0, int.MaxValue)), states, attempt.BlockCount));
        }
    }

    private static bool EndsLikeCount(Attempt attempt, BufferMap states, Attempt next) =>
        attempt.LastWidth < 10 && (attempt.Lines > 1 || next.IsAfterBlank)
        && states.GetStates(states.BufferCount - (int)attempt.LastWidth, (int)attempt.LastWidth) is [not '0', ..] last && !last.Contains('*');

    private void WarnOnce(string message)
    {
        if (!_hasWarned)
        {
            _hasWarned = true;
            listener.OnWarning(message);
        }
    }
}
