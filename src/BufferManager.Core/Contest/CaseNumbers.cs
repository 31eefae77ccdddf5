using System.Runtime.CompilerServices;

namespace BufferManager.Contest;

/// <summary>Numbers the cases of one source, and tracks when the numbers may be wrong.</summary>
/// <remarks>
/// A block is a group of lines between blank lines. A file is "in blocks" as long as every case has a blank line above it
/// and none inside it. The first case does not need one. In such a file, each block is counted as one case, even if it is
/// damaged. In any other file, each line of two numbers is counted as a case, which is only a guess after a damaged line.
/// </remarks>
internal sealed class CaseNumbers
{
    private bool _isFirstOfFile = true;
    private bool _hasBlankAbove;
    private bool _hasBlocks;
    private bool _isIrregular;

    // The first line since the last request that was damaged, and the first that made the numbers a guess. 0 means none.
    private long _damagedLine;
    private long _doubtfulLine;

    /// <summary>The number of the latest case.</summary>
    public int Last { get; private set; }

    /// <summary>The count of the file being read, if it has one.</summary>
    public CaseCount? Count { get; private set; }

    public bool IsInBlocks => _hasBlocks && !_isIrregular;

    /// <summary>Whether the current block has already been reported and counted.</summary>
    public bool IsInFailedBlock { get; private set; }

    /// <summary>Whether the current case is the last that the count declares. Always true without a count.</summary>
    public bool IsAtLastCase => Count is null || Last + 1 >= Count.LastCase;

    public bool IsBeyondCount => Last > Count?.LastCase;

    /// <summary>Whether a blank line below the case being read should begin another block.</summary>
    public bool ExpectsBlock => !_isIrregular && (Count is null ? _hasBlocks : !IsAtLastCase);

    /// <summary>Begins a file of the stream.</summary>
    public void BeginFile(CaseCount? count)
    {
        Count = count is null ? null : count with { CasesBefore = Last };
        _isFirstOfFile = true;
    }

    /// <summary>Records a line at a place where a header is expected.</summary>
    [MethodImpl(Jit.Inline)]
    public void BeginCase(bool isAfterBlank)
    {
        IsInFailedBlock &= IsInBlocks && !isAfterBlank;
        _hasBlankAbove = isAfterBlank;
        _hasBlocks |= isAfterBlank;
    }

    [MethodImpl(Jit.Inline)]
    public void NoteLineOfCase(bool isAfterBlank) => _isIrregular |= isAfterBlank;

    /// <summary>Notes that the case being read is bad at this line.</summary>
    public void NoteDamage(long line)
    {
        CheckBlankAbove();
        if (_damagedLine <= 0)
        {
            _damagedLine = line;
        }

        if (!IsInBlocks)
        {
            Doubt(_damagedLine);
        }
    }

    public void Doubt(long line)
    {
        if (_doubtfulLine <= 0)
        {
            _doubtfulLine = line;
        }
    }

    public void TakeForBadCase()
    {
        Last++;
        _isFirstOfFile = false;
        IsInFailedBlock = true;
    }

    /// <summary>Gives a whole case its number. Returns the line from which the numbers may be off, or 0.</summary>
    [MethodImpl(Jit.Inline)]
    public long TakeForWholeCase()
    {
        CheckBlankAbove();
        Last++;
        _isFirstOfFile = IsInFailedBlock = false;

        // The file may have seemed to be in blocks at the damaged line, but have turned out not to be.
        if (_damagedLine > 0 && (!IsInBlocks || IsBeyondCount))
        {
            Doubt(_damagedLine);
        }

        long doubtfulLine = _doubtfulLine;
        _damagedLine = _doubtfulLine = 0;
        return doubtfulLine;
    }

    [MethodImpl(Jit.Inline)]
    private void CheckBlankAbove() => _isIrregular |= !_hasBlankAbove && !_isFirstOfFile;
}
