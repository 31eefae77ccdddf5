using System.Globalization;
using BufferManager.Messages;

namespace BufferManager.Traces;

/// <summary>A request for consecutive blocks, and the rules for its two fields wherever they come from.</summary>
internal readonly record struct TraceRequest(ulong FirstBlock, int Count)
{
    public const string StartBlockName = "StartBlock";
    public const string BlockCountName = "BlockCount";

    /// <summary>8 GiB of 512-byte sectors. A larger count is more likely an offset or a time than a read.</summary>
    public const int MaxCount = 1 << 24;

    /// <summary>Reads the fields from their text; an error has the id <paramref name="invalidId"/> unless the count is just too large.</summary>
    public static TraceRequest Parse(string firstBlock, Place firstPlace, string count, Place countPlace, string invalidId)
    {
        if (!ulong.TryParse(firstBlock, NumberStyles.None, CultureInfo.InvariantCulture, out ulong block))
        {
            throw new BufferInputException(invalidId, firstPlace, Show(firstBlock), "the first block, a whole number from 0 that fits 64 bits");
        }

        if (!int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out int blocks) || blocks is < 1 or > MaxCount)
        {
            bool tooLarge = count.TrimStart('0').Length > 0 && count.All(static digit => digit is >= '0' and <= '9');
            throw new BufferInputException(
                tooLarge ? ErrorIds.RequestTooLarge : invalidId, countPlace, Show(count), $"the count of blocks, {Wording.WholeNumber(1, MaxCount)}");
        }

        return (ulong)blocks - 1 <= ulong.MaxValue - block
            ? new TraceRequest(block, blocks)
            : throw new BufferInputException(invalidId, countPlace, Show(count), "a request whose last block still fits 64 bits");
    }

    private static string Show(string field) => field.Length == 0 ? "nothing" : Wording.Quote(field);
}
