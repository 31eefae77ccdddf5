namespace BufferManager.Maps;

/// <summary>Checks the numbers that callers give, which count buffers from 1.</summary>
internal static class Arguments
{
    public static int IndexOf(int buffer, int bufferCount) => buffer >= 1 && buffer <= bufferCount
        ? buffer - 1
        : throw new ArgumentOutOfRangeException(
            nameof(buffer),
            FormattableString.Invariant($"There is no buffer {buffer} in this pool, whose buffers are 1 to {bufferCount}."));

    /// <summary>Why these buffers are no range in the pool, or null if they are one.</summary>
    public static string? RangeFault(int start, int count, int bufferCount)
    {
        long end = (long)start + count - 1;
        return start >= 1 && count >= 1 && end <= bufferCount
            ? null
            : FormattableString.Invariant(
                $"Buffers {start} to {end} are no range in this pool, whose buffers are 1 to {bufferCount}.");
    }

    public static int AtLeast(int least, int value, string name) => value >= least ? value : throw Below(least, value, name);

    private static ArgumentOutOfRangeException Below(int least, int value, string name) =>
        new(name, FormattableString.Invariant($"Found {value}; expected at least {least}."));
}
