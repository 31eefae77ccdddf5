using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Hears what is read from a trace.</summary>
internal interface ITraceListener
{
    void OnRequest(ulong firstBlock, int count);

    void OnWarning(string message);

    /// <summary>Says how the trace is read.</summary>
    void OnLayout(string message);
}

/// <summary>Reads the rows of one format.</summary>
internal interface ITraceRows
{
    /// <summary>Says whether the row was a request, counted or not.</summary>
    bool Add(Row row);
}

/// <summary>A start or a count as a row gives it: in the units of its role, and from which field.</summary>
internal readonly record struct Amount(Role Role, ulong Value, int Field);

/// <summary>Turns what the rows of any format say into requests for blocks.</summary>
internal sealed class Requests(TraceOptions options, ITraceListener listener, string invalidId)
{
    /// <summary>8 GiB of 512-byte sectors. A larger count is more likely an offset or a time than a read.</summary>
    public const int MaxCount = 1 << 24;

    public const int NoVolume = -1;

    private readonly HashSet<string> _warned = [];
    private readonly uint _blockSize = options.BlockSize;
    private readonly Direction _wanted = options.Operation;

    public Volumes Volumes { get; } = new();

    public string InvalidId => invalidId;

    public bool IsFiltered => _wanted != Direction.All;

    public long Count { get; private set; }

    [MethodImpl(Jit.Inline)]
    public Amount Read(Row row, int field, Role role) => row.TryWhole(field, out ulong value) ? new(role, value, field) : throw NoNumber(row, field, role);

    [MethodImpl(Jit.Inline)]
    public void Add(Row row, Amount start, Amount count, Direction direction, int volume)
    {
        (ulong first, ulong blocks) = start.Role == Role.StartBlock && count.Role == Role.BlockCount ? (start.Value, count.Value) : InBlocks(row, start, count);
        if (blocks - 1 >= MaxCount || blocks - 1 > ~first || (volume != NoVolume && (first + blocks - 1) >> Volumes.BlockBits != 0))
        {
            RefuseUnlessEmpty(row, start, count, first, blocks);
        }
        else if (_wanted == Direction.All || _wanted == direction)
        {
            Count++;
            listener.OnRequest(volume == NoVolume ? first : first | ((ulong)volume << Volumes.BlockBits), (int)blocks);
        }
    }

    /// <summary>Warns of the first row that has this oddity.</summary>
    public void WarnOnce(Place place, string message)
    {
        if (_warned.Add(message))
        {
            listener.OnWarning($"{place}: {message}");
        }
    }

    /// <summary>From the block of the first byte to the block of the last.</summary>
    [MethodImpl(Jit.Hot)]
    private (ulong First, ulong Blocks) InBlocks(Row row, Amount start, Amount count)
    {
        ulong firstByte = start.Role == Role.StartBlock ? 0 : Bytes(row, start);
        ulong first = start.Role == Role.StartBlock ? start.Value : firstByte / _blockSize;
        if (count.Role == Role.BlockCount || count.Value == 0)
        {
            return (first, count.Value);
        }

        ulong skipped = start.Role == Role.StartBlock ? 0 : firstByte - (first * _blockSize);
        return (first, ((skipped + (Math.Min(count.Value, 1UL << 54) * count.Role.Unit) - 1) / _blockSize) + 1);
    }

    [MethodImpl(Jit.Inline)]
    private ulong Bytes(Row row, Amount start) => start.Role == Role.StartByte || start.Value <= ulong.MaxValue / Roles.SectorSize
        ? start.Value * start.Role.Unit
        : throw row.Fault(invalidId, start.Field, "a sector whose first byte fits 64 bits");

    private BufferInputException NoNumber(Row row, int field, Role role)
    {
        string unit = role.Unit switch { 0 => "block", 1 => "byte", _ => "sector" };
        return role.IsStart
            ? row.Fault(invalidId, field, $"the first {unit}, a whole number from 0 that fits 64 bits")
            : row.Fault(
                row.Text(field) is { Length: > 0 } text && text.All(static digit => digit is >= '0' and <= '9') && text.Length > 9 ? ErrorIds.RequestTooLarge : invalidId,
                field, $"the count of {unit}s, {(role.Unit == 0 ? Wording.WholeNumber(1, MaxCount) : "a whole number")}");
    }

    private void RefuseUnlessEmpty(Row row, Amount start, Amount count, ulong first, ulong blocks)
    {
        if (blocks > 0 || count.Role == Role.BlockCount)
        {
            throw blocks == 0 ? NoNumber(row, count.Field, count.Role)
                : blocks > MaxCount ? row.Fault(ErrorIds.RequestTooLarge, count.Field, $"a request of at most {Wording.Count(MaxCount, "block")}")
                : blocks - 1 > ~first ? row.Fault(invalidId, count.Field, "a request whose last block still fits 64 bits")
                : row.Fault(invalidId, start.Field, $"blocks that fit {Volumes.BlockBits} bits, in a trace with volumes");
        }
    }
}
