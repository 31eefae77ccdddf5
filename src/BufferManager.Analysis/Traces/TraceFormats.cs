using System.Globalization;
using BufferManager.Tables;
using static BufferManager.Traces.Role;
using static BufferManager.Traces.Unread;

namespace BufferManager.Traces;

/// <summary>The formats that are known. docs/traces.md names the source of each.</summary>
internal static class TraceFormats
{
    public static readonly ColumnFormat Plain = new("Plain", [StartBlock, BlockCount])
    {
        ExtraFields = ExtraFields.Tolerated,
        MixesDelimiters = true,
    };

    public static readonly ColumnFormat OneBlockALine = new("Lirs", [StartBlock]) { Separator = "*" };

    public static readonly ColumnFormat Ioda = new("Ioda", [Number, Volume, StartByte, ByteCount, Operation])
    {
        Operations = OperationCodes.Listed(reads: ["1"], writes: ["0"]),
        Evidence = AreIoda,
        Doubt = static _ => "Its offsets and sizes are multiples of 512, so they are taken for bytes. "
            + "Give -Format Ioda if they are, or -Format DiskSim if they are sectors.",
    };

    public static readonly TraceFormat[] All =
    [
        Plain,
        new ColumnFormat("Arc", [StartBlock, BlockCount, Number, Number])
        {
            ExtraFields = ExtraFields.Tolerated,
            MixesDelimiters = true,
            Evidence = static rows => rows.All(static row => Whole(row, 2) == 0 && Whole(row, 3) == 0) || CountUp(rows, 3),
        },
        OneBlockALine,
        new ColumnFormat("Spc", [Volume, StartSector, ByteCount, Operation, Number]) { ExtraFields = ExtraFields.Allowed },
        new ColumnFormat("Msr", [Number, Volume, Volume, Operation, StartByte, ByteCount, Number])
        {
            Header = ["Timestamp", "Hostname", "DiskNumber", "Type", "Offset", "Size", "ResponseTime"],
        },
        new ColumnFormat("Alibaba", [Volume, Operation, StartByte, ByteCount, Number])
        {
            Header = ["device_id", "opcode", "offset", "length", "timestamp"],
        },
        new ColumnFormat("Tencent", [Number, StartSector, SectorCount, Operation, Volume])
        {
            Header = ["Timestamp", "Offset", "Size", "IOType", "VolumeID"],
            Operations = OperationCodes.Listed(reads: ["0"], writes: ["1"]),
            Evidence = BeginWithUnixTimes,
        },
        new ColumnFormat("Systor", [Number, Unread.Text, Operation, Volume, StartByte, ByteCount])
        {
            Header = ["Timestamp", "Response", "IOType", "LUN", "Offset", "Size"],
            MayLackOperation = true,
            Evidence = OnlyItsHeader,
        },
        new ColumnFormat("CloudPhysics", [Number, Number, Operation, ByteCount, StartSector])
        {
            Header = ["version", "time", "op", "size", "lbn"],
            Operations = OperationCodes.Scsi,
            Evidence = OnlyItsHeader,
        },
        new ColumnFormat("DiskSim", [Number, Volume, StartSector, SectorCount, Operation])
        {
            Operations = OperationCodes.DiskSimFlags,
            Evidence = static rows => AreTimedDeviceRequests(rows) && !AreIoda(rows),
            Doubt = static rows => 2 * rows.Count(static row => AreWholeSectors(row, 3, 3)) > rows.Count
                ? "Most of its sizes are multiples of 512. If they are bytes and not sectors, give -Format Ioda."
                : null,
        },
        Ioda,
        new ColumnFormat(
            "Fiu", [Number, Number, Unread.Text, StartSector, SectorCount, Operation, Volume, Volume, Hexadecimal])
        {
            SpacedColumn = 2,
        },
        BlkparseReader.Format,
        BiosnoopReader.Format,
        FioReader.Format,
        ProcessMonitorReader.Format,
    ];

    public static IEnumerable<ColumnFormat> WithColumns => All.OfType<ColumnFormat>();

    public static TraceFormat? Named(string name) =>
        Array.Find(All, format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The format whose own header these names hold.</summary>
    public static TraceFormat? WithHeader(string[]? names) => Array.Find(All, format =>
        names is not null && format.Header.Length > 0
            && format.Header.All(heading => ColumnName.IndexIn(names, heading) >= 0));

    /// <summary>Whether an offset and a size could be the bytes of whole sectors.</summary>
    public static bool AreWholeSectors(Row row, int offset, int size) =>
        Whole(row, offset) % Roles.SectorSize == 0 && Whole(row, size) % Roles.SectorSize == 0 && Whole(row, size) > 0;

    private static bool AreIoda(IReadOnlyList<Row> rows) =>
        AreTimedDeviceRequests(rows) && rows.All(static row => AreWholeSectors(row, 2, 3) && Whole(row, 4) <= 1);

    private static bool OnlyItsHeader(IReadOnlyList<Row> rows) => false;

    private static bool CountUp(IReadOnlyList<Row> rows, int field) =>
        rows.Count > 1 && EachPair(rows, (row, next) => Whole(next, field) == Whole(row, field) + 1);

    /// <summary>Seconds since 1970, within ten days of each other.</summary>
    private static bool BeginWithUnixTimes(IReadOnlyList<Row> rows) => rows.All(row =>
        Whole(row, 0) is >= 1_000_000_000 and < 2_000_000_000 && Math.Abs(Whole(row, 0) - Whole(rows[0], 0)) < 10 * 86_400);

    /// <summary>A time that never falls, a small device number, an address, a size and a small flag.</summary>
    private static bool AreTimedDeviceRequests(IReadOnlyList<Row> rows) =>
        rows.All(static row => Whole(row, 1) is >= 0 and < 1024 && Whole(row, 3) > 0 && Whole(row, 4) is >= 0 and <= 3)
        && EachPair(rows, static (row, next) => Time(row) <= Time(next));

    private static bool EachPair(IReadOnlyList<Row> rows, Func<Row, Row, bool> holds) =>
        rows.Zip(rows.Skip(1), holds).All(static result => result);

    /// <summary>The field's number, or -1.</summary>
    private static long Whole(Row row, int field) =>
        row.TryWhole(field, out ulong value) ? (long)Math.Min(value, long.MaxValue / 2) : -1;

    private static double Time(Row row) =>
        double.TryParse(row.Text(0).Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double time)
            ? time
            : double.NaN;
}
