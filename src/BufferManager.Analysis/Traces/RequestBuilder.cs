using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>A start or a count as a row gives it: in the units of its role, and from which field.</summary>
internal readonly record struct Amount(Role Role, ulong Value, int Field);

/// <summary>Converts starts and counts to blocks, and creates their errors, for the readers of all formats.</summary>
internal sealed class RequestBuilder(TraceOptions options, string invalidId, Action<Row, string> warnOnce)
{
    public const int NoVolume = -1;

    /// <summary>8 GiB of 512-byte sectors. A larger count is more likely an offset or a time than a read.</summary>
    private const int MaxBlocks = 1 << 24;

    /// <summary>Any larger count of sectors or bytes is refused too, and this one cannot overflow.</summary>
    private const ulong HugeCount = 1UL << 54;

    private readonly uint _blockSize = options.BlockSize;
    private readonly bool _isHexadecimal = options.Hexadecimal;

    public Volumes Volumes { get; } = new();

    [MethodImpl(Jit.Inline)]
    public Amount Read(Row row, int field, Role role) =>
        TryRead(row, field, role, out ulong value) ? new Amount(role, value, field) : throw NoNumber(row, field, role);

    [MethodImpl(Jit.Inline)]
    public bool TryRead(Row row, int field, Role role, out ulong value) =>
        _isHexadecimal && role.IsStart ? row.TryHexadecimal(field, out value) : row.TryWhole(field, out value);

    [MethodImpl(Jit.Inline)]
    public BlockRequest Build(Row row, Amount start, Amount count, Direction direction, int volume)
    {
        bool isInBlocks = start.Role == Role.StartBlock && count.Role == Role.BlockCount;
        (ulong first, ulong blocks) = isInBlocks ? (start.Value, count.Value) : ToBlocks(row, start, count);
        if (blocks == 0 && count.Role != Role.BlockCount)
        {
            return default;
        }

        ulong last = first + blocks - 1;
        if (blocks is 0 or > MaxBlocks || last < first || (volume != NoVolume && last >> Volumes.BlockBits != 0))
        {
            throw OutOfRange(row, start, count, blocks, overflows: last < first);
        }

        return new BlockRequest(
            volume == NoVolume ? first : first | ((ulong)volume << Volumes.BlockBits), (int)blocks, direction);
    }

    public BufferInputException Invalid(Row row, int field, string expected) => row.Error(invalidId, field, expected);

    /// <summary>Warns of the first row that has this oddity.</summary>
    public void WarnOnce(Row row, string message) => warnOnce(row, message);

    /// <summary>From the block of the first byte to the block of the last.</summary>
    [MethodImpl(Jit.Hot)]
    private (ulong First, ulong Blocks) ToBlocks(Row row, Amount start, Amount count)
    {
        if (start.Role == Role.StartSector && start.Value > ulong.MaxValue / Roles.SectorSize)
        {
            throw Invalid(row, start.Field, "a sector whose first byte fits 64 bits");
        }

        ulong first = start.Value;
        ulong offsetInBlock = 0;
        if (start.Role != Role.StartBlock)
        {
            ulong firstByte = start.Value * start.Role.Unit;
            first = firstByte / _blockSize;
            offsetInBlock = firstByte - (first * _blockSize);
        }

        if (count.Role == Role.BlockCount || count.Value == 0)
        {
            return (first, count.Value);
        }

        ulong bytes = Math.Min(count.Value, HugeCount) * count.Role.Unit;
        return (first, ((offsetInBlock + bytes - 1) / _blockSize) + 1);
    }

    private BufferInputException NoNumber(Row row, int field, Role role)
    {
        if (role.IsStart)
        {
            string kind = _isHexadecimal ? "a hexadecimal number" : "a whole number from 0";
            return Invalid(row, field, $"the first {role.UnitName}, {kind} that fits 64 bits");
        }

        string text = row.Text(field);
        bool isTooLarge = text.Length > 9 && text.All(static digit => digit is >= '0' and <= '9');
        string number = role == Role.BlockCount ? Wording.WholeNumber(1, MaxBlocks) : "a whole number";
        return row.Error(
            isTooLarge ? ErrorIds.RequestTooLarge : invalidId, field, $"the count of {role.UnitName}s, {number}");
    }

    private BufferInputException OutOfRange(Row row, Amount start, Amount count, ulong blocks, bool overflows) =>
        blocks switch
        {
            0 => NoNumber(row, count.Field, count.Role),
            > MaxBlocks =>
                row.Error(ErrorIds.RequestTooLarge, count.Field, $"a request of at most {Wording.Count(MaxBlocks, "block")}"),
            _ when overflows => Invalid(row, count.Field, "a request whose last block still fits 64 bits"),
            _ => Invalid(row, start.Field, $"blocks that fit {Volumes.BlockBits} bits, in a trace with volumes"),
        };
}
