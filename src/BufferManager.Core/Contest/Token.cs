using System.Runtime.CompilerServices;

namespace BufferManager.Contest;

/// <summary>A run of characters between blanks, kept as what a header needs to know of it.</summary>
internal struct Token
{
    /// <summary>Where <see cref="Value"/> stops growing: above every limit, however many digits follow.</summary>
    private const long TooLarge = 1L << 40;

    private bool _hasDigit;
    private bool _hasPunctuation;
    private bool _hasOther;

    public long Column { get; init; }

    public long Length { get; private set; }

    public long Value { get; private set; }

    public bool HasLeadingZero { get; private set; }

    /// <summary>Digits and nothing else.</summary>
    public readonly bool IsWhole => _hasDigit && !_hasPunctuation && !_hasOther;

    /// <summary>Meant as a number, such as -3, 2.5 or 1e5, though perhaps not a whole one.</summary>
    public readonly bool IsNumeric => _hasDigit && !_hasOther;

    public readonly bool IsWithin(long least, long most) => IsWhole && Value >= least && Value <= most;

    [MethodImpl(Jit.Inline)]
    public void Add(int character)
    {
        if (character is >= '0' and <= '9')
        {
            HasLeadingZero |= Length == 1 && Value == 0;
            Value = Math.Min((Value * 10) + (character - '0'), TooLarge);
            _hasDigit = true;
        }
        else if (character is '-' or '\u2212' or '+' or '.' or ',' || (_hasDigit && character is 'e' or 'E'))
        {
            _hasPunctuation = true;
        }
        else
        {
            _hasOther = true;
        }

        Length++;
    }

    /// <summary>Adds state characters to a token already too long for any header, without a look at their value.</summary>
    public void AddStates(int count, bool hasLock)
    {
        Length += count;
        _hasOther |= hasLock;
    }

    /// <summary>Whether more digits can no longer change what the token is.</summary>
    public readonly bool IsSettled => Value == TooLarge || _hasOther;
}
