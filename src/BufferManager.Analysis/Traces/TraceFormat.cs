using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>A published layout of traces. docs/traces.md names the source of each.</summary>
/// <param name="Name">As -Format takes it.</param>
/// <param name="Columns">A role for each column, or for one that is not used, "number", "hex" or "text".</param>
/// <param name="Header">The publisher's names for the columns, if it has any.</param>
/// <param name="Reads">What its operation column holds for a read, in any letter case.</param>
/// <param name="Writes">The same for a write.</param>
internal sealed record TraceFormat(string Name, string Columns, string Header = "", string Reads = "r read", string Writes = "w write")
{
    public static readonly TraceFormat Plain = new("Plain", "StartBlock BlockCount") { HasMoreColumns = true };

    public static readonly TraceFormat[] All =
    [
        Plain,
        new("Arc", "StartBlock BlockCount number number")
        {
            HasMoreColumns = true,
            Evidence = static rows => rows.All(static row => Whole(row, 2) == 0 && Whole(row, 3) == 0) || Pairs(rows).All(static pair => Whole(pair.Next, 3) == Whole(pair.Row, 3) + 1),
        },
        new("Lirs", "StartBlock"),
        new("Spc", "Volume StartSector ByteCount Operation number") { HasMoreColumns = true, Optional = true },
        new("Msr", "number Volume Volume Operation StartByte ByteCount number", "Timestamp Hostname DiskNumber Type Offset Size ResponseTime"),
        new("Alibaba", "Volume Operation StartByte ByteCount number", "device_id opcode offset length timestamp"),
        new("Tencent", "number StartSector SectorCount Operation Volume", "Timestamp Offset Size IOType VolumeID", "0", "1")
        {
            // Seconds since 1970, close together.
            Evidence = static rows => rows.All(row => Whole(row, 0) is >= 1_000_000_000 and < 2_000_000_000 && Math.Abs(Whole(row, 0) - Whole(rows[0], 0)) < 86_400 * 10),
        },
        new("Systor", "number text Operation Volume StartByte ByteCount", "Timestamp Response IOType LUN Offset Size") { Evidence = static _ => false, MayLackOperation = true },
        new("CloudPhysics", "number number Operation ByteCount StartSector", "version time op size lbn", "8 08 28 88 a8", "a 0a 2a 8a aa 2e 8e ae") { Evidence = static _ => false },
        new("DiskSim", "number Volume StartSector SectorCount Operation", Reads: Flags(1), Writes: Flags(0))
        {
            Evidence = static rows => rows.All(static row => Whole(row, 1) is >= 0 and < 1024 && Whole(row, 3) > 0 && Whole(row, 4) is >= 0 and <= 3)
                && Pairs(rows).All(static pair => Time(pair.Row) <= Time(pair.Next)),
        },
        new("Fiu", "number number text StartSector SectorCount Operation Volume Volume hex"),
        new("Blkparse", "") { Reader = static requests => new BlkparseRows(requests), Evidence = BlkparseRows.Fit },
        new("Fio", "") { Reader = static requests => new FioRows(requests), Evidence = FioRows.Fit },
        new("ProcessMonitor", "", "Operation Path Result Detail"),
    ];

    /// <summary>Whether columns after its own are passed over.</summary>
    public bool HasMoreColumns { get; private init; }

    /// <summary>Whether its publisher allows such columns, so that they do not speak against it.</summary>
    public bool Optional { get; private init; }

    public bool MayLackOperation { get; private init; }

    /// <summary>What the first rows must show besides their shape, since many traces are a few columns of numbers.</summary>
    public Func<IReadOnlyList<Row>, bool>? Evidence { get; private init; }

    /// <summary>Set for a format of lines that are no table.</summary>
    public Func<Requests, ITraceRows>? Reader { get; private init; }

    public Operations Operations => field ??= new(this);

    public string[] Kinds { get; } = Words(Columns);

    public string[] Headings { get; } = Words(Header);

    public static TraceFormat? Named(string name) => Array.Find(All, format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static string[] Words(string text) => text.Split([' '], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether a row has this format's columns, each of its kind.</summary>
    public bool HasShape(Row row) => Kinds.Length > 0 && (row.UsedCount == Kinds.Length || (Optional && row.UsedCount > Kinds.Length))
        && Kinds.Select((kind, field) => kind switch
        {
            "text" => true,
            nameof(Role.Volume) => !row.IsEmptyAt(field),
            "hex" => row.Text(field).All(Uri.IsHexDigit),
            "number" => row.IsNumber(field),
            nameof(Role.Operation) => Operations.Of(row, field) != Direction.All || (MayLackOperation && row.IsEmptyAt(field)),
            _ => row.IsNumber(field) || (Kinds.Length == 1 && row.Text(field) == "*"),
        }).All(static fits => fits);

    /// <summary>DiskSim's flags are bits in hexadecimal, of which the lowest is set for a read.</summary>
    private static string Flags(int lowest) => string.Join(" ", Enumerable.Range(0, 128).Select(high => $"{(2 * high) + lowest:x}"));

    private static long Whole(Row row, int field) => row.TryWhole(field, out ulong value) ? (long)Math.Min(value, long.MaxValue / 2) : -1;

    private static double Time(Row row) =>
        double.TryParse(row.Text(0).Replace(',', '.'), System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out double time) ? time : double.NaN;

    private static IEnumerable<(Row Row, Row Next)> Pairs(IReadOnlyList<Row> rows) => rows.Zip(rows.Skip(1), static (row, next) => (row, next));
}
