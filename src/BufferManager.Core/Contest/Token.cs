using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Contest;

/// <summary>A run of characters between blanks, kept as what a header needs to know of it.</summary>
internal struct Token
{
    /// <summary>Where <see cref="Value"/> stops growing: above every limit, however many digits follow.</summary>
    public const long TooLarge = 10_000_000_000;

    private bool _beginsWithZero;
    private bool _hasDigit;
    private bool _hasPunctuation;
    private bool _hasOther;

    public long Column { get; set; }

    public long Length { get; private set; }

    public long Value { get; private set; }

    public bool HasLock { get; private set; }

    /// <summary>Meant as a number, such as -3, 2.5 or 1e5, though perhaps not a whole one.</summary>
    public readonly bool IsNumeric => _hasDigit && !_hasOther && !HasLock;

    public readonly bool HasLeadingZero => _beginsWithZero && Length > 1;

    [MethodImpl(Jit.Inline)]
    public readonly bool IsWithin(long least, long most) => IsNumeric && !_hasPunctuation && Value >= least && Value <= most;

    /// <summary>Adds the run of states at <paramref name="start"/>, and returns where it ends.</summary>
    [MethodImpl(Jit.Inline)]
    public int AddStates(byte[] text, int start, int end)
    {
        _beginsWithZero |= Length == 0 && text[start] == '0';
        int position = start;
        long value = Value;
        for (; position < end && value < TooLarge && (uint)(text[position] - '0') <= 9; position++)
        {
            value = (value * 10) + (text[position] - '0');
        }

        Value = value;
        _hasDigit |= position > start;

        // The rest can no longer change the value, and may be millions of states.
        if (position < end && Cells.IsState(text[position]))
        {
            int count = StateBytes.CountFrom(text, position, end);
            HasLock = HasLock || Array.IndexOf(text, (byte)'*', position, count) >= 0;
            position += count;
        }

        Length += position - start;
        return position;
    }

    /// <summary>Adds a character that is no state.</summary>
    public void AddOther(int character)
    {
        bool isPunctuation = character is '-' or '\u2212' or '+' or '.' or ',' || (_hasDigit && character is 'e' or 'E');
        _hasPunctuation |= isPunctuation;
        _hasOther |= !isPunctuation;
        Length++;
    }
}
