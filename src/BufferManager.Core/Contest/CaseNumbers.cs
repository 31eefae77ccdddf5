using System.Runtime.CompilerServices;

namespace BufferManager.Contest;

/// <summary>Numbers the cases of one source, and knows when the numbers may be off.</summary>
/// <remarks>
/// A file is in blocks while a blank line has stood above each of its cases and within none. Its first case may do
/// without one. There each block takes one number, whatever its damage. Elsewhere each line of two numbers takes one,
/// which is only a guess once a line is damaged.
/// </remarks>
internal sealed class CaseNumbers
{
    private bool _isFirstOfFile = true;
    private bool _hasBlankAbove;
    private bool _hasBlocks;
    private bool _isIrregular;

    // The first line since the last request that was damaged, and the first that left the numbers to a guess; or 0.
    private long _damagedLine;
    private long _doubtfulLine;

    /// <summary>The number that was taken last.</summary>
    public int Last { get; private set; }

    /// <summary>The count of the file being read, if it has one.</summary>
    public CaseCount? Count { get; private set; }

    public bool IsInBlocks => _hasBlocks && !_isIrregular;

    /// <summary>Whether the block being read has had its error and its number.</summary>
    public bool IsInFailedBlock { get; private set; }

    /// <summary>Whether the count, if any, is met once the case being read has its number.</summary>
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

    /// <summary>Notes a line that stands where a header should.</summary>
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
        _damagedLine = _damagedLine > 0 ? _damagedLine : line;
        if (!IsInBlocks)
        {
            Doubt(_damagedLine);
        }
    }

    public void Doubt(long line) => _doubtfulLine = _doubtfulLine > 0 ? _doubtfulLine : line;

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

        // What looked like blocks at the damage may turn out not to be.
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
