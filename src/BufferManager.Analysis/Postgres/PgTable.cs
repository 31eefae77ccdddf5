using BufferManager.Maps;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Postgres;

/// <summary>One export of PostgreSQL's pg_buffercache view, as text or as piped objects.</summary>
internal sealed class PgTable : Table
{
    public const string BufferId = "bufferid";

    private const string UsageCount = "usagecount";
    private const string IsDirty = "isdirty";
    private const string PinningBackends = "pinning_backends";
    private const int MaxUsageCount = 5;
    private const int DirtyPenalty = 3;

    private static readonly string[] Columns = [BufferId, UsageCount, IsDirty, PinningBackends];

    private readonly PgBufferCache _cache = new();
    private int _id;
    private int _usage;
    private int _dirty;
    private int _pins;
    private int _width;

    public override string InvalidId => ErrorIds.InvalidColumnValue;

    public override int Recognise(string[] names, bool isComment) =>
        Columns.Count(column => ColumnName.IndexIn(names, column) >= 0) is > 1 and int known ? known : 0;

    public override Layout Begin(FirstLines head)
    {
        Layout layout = head.FindLayout(this);
        if (layout.Names is null)
        {
            TextLine first = head.Lines.First(static line => line.Kind == LineKind.Content);
            throw new BufferInputException(
                ErrorIds.MissingColumn, head.Source with { Line = first.Number }, Wording.Quote(first.Trimmed),
                $"a header with {string.Join(", ", Columns)}. Run psql with -X and without -t or -x{(head.Source.Path is null ? "; to read a file by its name, use -Path" : "")}");
        }

        Begin(layout.Names, head.Source with { Line = head.Lines[layout.Above - 1].Number });
        return layout;
    }

    public override IEnumerable<int> Begin(string[] names, Place place)
    {
        int[] fields = [.. Columns.Select(column => ColumnName.IndexIn(names, column) is >= 0 and int field
            ? field
            : throw new BufferInputException(ErrorIds.MissingColumn, place, $"the columns {ColumnName.List(names)}", $"a column {column}{ColumnName.DelimiterHint(names)}"))];
        (_id, _usage, _dirty, _pins, _width) = (fields[0], fields[1], fields[2], fields[3], names.Length);
        return fields;
    }

    public override bool Add(Row row)
    {
        // A row that was cut off would pass for an unused buffer, and one with a field too many has its columns shifted.
        if (row.Count <= Math.Max(Math.Max(_id, _usage), Math.Max(_dirty, _pins)) || row.UsedCount > _width)
        {
            throw row.Fault(InvalidId, Math.Min(row.Count, _width), $"a row of {Wording.Count(_width, "field")}, as the header has");
        }

        // The view has NULL in all three for an unused buffer, and in none for any other.
        bool unused = IsNull(row, _usage);
        if (unused && IsNull(row, _id) && IsNull(row, _dirty) && IsNull(row, _pins))
        {
            return false;
        }

        int id = Whole(row, _id, BufferId, 1, BufferMap.MaxBufferCount);
        int usage = unused ? 0 : Whole(row, _usage, UsageCount, 0, MaxUsageCount);
        bool dirty = !(unused && IsNull(row, _dirty)) && Boolean(row, _dirty);
        bool pinned = !(unused && IsNull(row, _pins)) && Whole(row, _pins, PinningBackends, 0, int.MaxValue) > 0;
        return _cache.TryAdd(id - 1, pinned ? Cells.Locked : unused ? Cells.Free : usage + 1 + (dirty ? DirtyPenalty : 0))
            ? true
            : throw new BufferInputException(ErrorIds.DuplicateBufferId, row.Place, $"{BufferId} {id} a second time", "each buffer once, from one snapshot");
    }

    public override BufferInputException Empty(Place place, string detail = "") => new(ErrorIds.NoRows, place, "no rows" + detail, "the rows of the pg_buffercache view");

    /// <summary>The map. Buffers that had no row are locked, and <paramref name="warning"/> says so.</summary>
    public BufferMap Build(Place source, out string? warning) => _cache.IsEmpty ? throw Empty(source) : _cache.Build(out warning);

    private static bool IsNull(Row row, int field) =>
        !row.IsDigits(field) && row.Text(field).ToUpperInvariant() is "" or "NULL" or "[NULL]" or "<NULL>" or "(NULL)" or @"\N";

    private int Whole(Row row, int field, string column, int least, int most) => row.TryWhole(field, out ulong number) && number >= (ulong)least && number <= (ulong)most
        ? (int)number
        : throw row.Fault(InvalidId, field, Wording.WholeNumber(least, most), column);

    private bool Boolean(Row row, int field) => row.Text(field).ToUpperInvariant() switch
    {
        "T" or "TRUE" or "1" or "1.0" or "Y" or "YES" => true,
        "F" or "FALSE" or "0" or "0.0" or "N" or "NO" => false,
        _ => throw row.Fault(InvalidId, field, "t, f, true, false, 1 or 0", IsDirty),
    };
}
