using BufferManager.Maps;
using BufferManager.Messages;
using BufferManager.Tables;
using BufferManager.Text;

namespace BufferManager.Postgres;

/// <summary>One export of PostgreSQL's pg_buffercache view, as text or as piped objects.</summary>
internal sealed class PgSnapshot(TextSource? source, Action<string> warn) : Table(source, ErrorIds.InvalidColumnValue, warn)
{
    public const string BufferId = "bufferid";

    private const string UsageCount = "usagecount";
    private const string IsDirty = "isdirty";
    private const string PinningBackends = "pinning_backends";
    private const int MaxUsageCount = 5;
    private const int DirtyPenalty = 3;

    private static readonly string[] Columns = [BufferId, UsageCount, IsDirty, PinningBackends];

    private readonly UnorderedMapBuilder _map = new();

    // The field of each column, and how many fields a row must and may have.
    private int _id;
    private int _usage;
    private int _dirty;
    private int _pins;
    private int _leastWidth;
    private int _width;

    private int[] Fields => [_id, _usage, _dirty, _pins];

    /// <summary>The pool. Buffers that had no row are locked, with a warning.</summary>
    public BufferMap ToMap()
    {
        BufferMap map = _map.RowCount > 0 ? _map.Build(out string? warning) : throw Empty(Place);
        if (warning is not null)
        {
            Warn(Place.Path is null ? warning : $"{Place}: {warning}");
        }

        return new BufferMap(map.Packed, map.BufferCount, Place.Path);
    }

    public override int CountKnownHeadings(string[] names, bool isComment)
    {
        int known = Columns.Count(column => ColumnName.IndexIn(names, column) >= 0);
        return known > 1 ? known : 0;
    }

    protected override (Layout, Func<Row, Legibility>) BeginLines(FirstLines lines)
    {
        Layout layout = new LayoutDetector(lines, CountKnownHeadings, isSuggestive: static _ => false).Detect();
        if (layout.Names is null)
        {
            TextLine first = lines.Lines.First(static line => line.Kind == LineKind.Content);
            string advice = Place.Path is null ? "; to read a file by its name, use -Path" : "";
            throw new BufferInputException(
                ErrorIds.MissingColumn, Place with { Line = first.Number }, Wording.Quote(first.Trimmed),
                $"a header with {string.Join(", ", Columns)}. Run psql with -X and without -t or -x{advice}");
        }

        ReadHeader(layout.Names, Place with { Line = lines.Lines[layout.LinesAbove - 1].Number });
        return (layout, LegibilityOf);
    }

    private Legibility LegibilityOf(Row row)
    {
        bool[] canBeRead = [row.TryWhole(_usage, out _), TruthValues.Of(row.Text(_dirty)) is not null, row.TryWhole(_pins, out _)];
        bool isUnused = HasNullMark(row) || Fields.Skip(1).All(field => IsNull(row, field));
        if (row.TryWhole(_id, out _) && row.Count >= _leastWidth && (canBeRead.All(static can => can) || isUnused))
        {
            return Legibility.All;
        }

        // An empty field is NULL too, but a spreadsheet pads titles with such.
        bool hasValue = Fields.Any(field =>
            WrittenNumbers.IsNumberLike(row.Text(field)) || (IsNull(row, field) && !row.IsEmptyAt(field)));
        return hasValue || canBeRead.Contains(true) ? Legibility.Some : Legibility.None;
    }

    protected override BufferInputException Empty(Place place, string detail = "") =>
        new(ErrorIds.NoRows, place, "no rows" + detail, "the rows of the pg_buffercache view");

    public override ObjectPlan BeginObjects(string[] names)
    {
        ReadHeader(names, Place.Row(1));
        return new ObjectPlan(Fields, WouldRead: static _ => false);
    }

    protected override bool Add(Row row)
    {
        // A row that was cut off would pass for an unused buffer, and one with a field too many has its columns shifted.
        if (row.Count < _leastWidth || row.UsedCount > _width)
        {
            string expected = $"a row of {Wording.Count(_width, "field")}, as the header has";
            throw row.Error(InvalidId, Math.Min(row.Count, _width), expected);
        }

        if (IsNull(row, _id) && IsNull(row, _usage) && IsNull(row, _dirty) && IsNull(row, _pins))
        {
            if (!Enumerable.Range(0, row.Count).All(field => IsNull(row, field)))
            {
                WarnOnce(row, NoValueWarning);
            }

            return false;
        }

        int id = Whole(row, _id, BufferId, 1, BufferMap.MaxBufferCount);
        if (!_map.TryAdd(id - 1, CellOf(row)))
        {
            throw new BufferInputException(
                ErrorIds.DuplicateBufferId, row.Place, $"{BufferId} {id} a second time",
                "each buffer once, from one snapshot");
        }

        return true;
    }

    private static bool IsNull(Row row, int field) =>
        !row.IsDigits(field)
            && row.Text(field).ToUpperInvariant() is "" or "NULL" or "[NULL]" or "<NULL>" or "(NULL)" or @"\N";

    private void ReadHeader(string[] names, Place place)
    {
        int FieldOf(string column) => ColumnName.Require(names, column, place, ColumnName.DelimiterHint(names));

        _id = FieldOf(BufferId);
        _usage = FieldOf(UsageCount);
        _dirty = FieldOf(IsDirty);
        _pins = FieldOf(PinningBackends);
        _leastWidth = Columns.Max(FieldOf) + 1;
        _width = names.Length;
    }

    /// <summary>Whether one text fills every column but the id, as the mark that psql's \pset null sets does.</summary>
    private bool HasNullMark(Row row)
    {
        if (row.IsNumber(_usage))
        {
            return false;
        }

        // A spreadsheet's #REF! is no mark. Of a piped object only the needed columns are known, and the others are empty.
        string mark = row.Text(_usage);
        return mark is not ['#', _, ..] && row.Text(_dirty) == mark && row.Text(_pins) == mark
            && Enumerable.Range(0, row.Count).All(field => field == _id || row.IsEmptyAt(field) || row.Text(field) == mark);
    }

    private int CellOf(Row row)
    {
        if (HasNullMark(row))
        {
            return Cells.Free;
        }

        // The view has NULL in all three columns for an unused buffer, and in none for any other.
        bool isUnused = IsNull(row, _usage);
        int usage = isUnused ? 0 : Whole(row, _usage, UsageCount, 0, MaxUsageCount);
        bool isDirty = !(isUnused && IsNull(row, _dirty)) && Boolean(row, _dirty);
        int pins = isUnused && IsNull(row, _pins) ? 0 : Whole(row, _pins, PinningBackends, 0, int.MaxValue);
        if (pins > 0)
        {
            return Cells.Locked;
        }

        int penalty = isDirty ? DirtyPenalty : 0;
        return isUnused ? Cells.Free : usage + 1 + penalty;
    }

    private int Whole(Row row, int field, string column, int least, int most) =>
        row.TryWhole(field, out ulong number) && number >= (ulong)least && number <= (ulong)most
            ? (int)number
            : throw row.Error(InvalidId, field, Wording.WholeNumber(least, most), column);

    private bool Boolean(Row row, int field) =>
        TruthValues.Of(row.Text(field)) ?? throw row.Error(InvalidId, field, "t, f, true, false, 1 or 0", IsDirty);
}
