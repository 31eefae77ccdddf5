using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>The header and the first rows of a trace, from which the roles of its columns are worked out.</summary>
/// <param name="place">Where the header or the first row is.</param>
/// <param name="names">The header, if any.</param>
/// <param name="rows">The first rows; none for piped objects.</param>
/// <param name="hasRowNumbers">Whether the first column only numbers the rows.</param>
internal sealed class TableSample(Place place, string[]? names, List<Row> rows, bool hasRowNumbers = false)
{
    public Place Place => place;

    public string[]? Names => names;

    /// <summary>The words of a comment that stands where a header would.</summary>
    public string[]? Comment { get; init; }

    /// <summary>Lines above the first rows that hold numbers. Other columns could make rows of them.</summary>
    public IEnumerable<Row> DoubtfulRows { get; init; } = [];

    /// <summary>The fields of the header, or else of the first row.</summary>
    public int Width => names?.Length ?? rows[0].Count;

    /// <summary>The empty columns on the left, as a spreadsheet leaves them, or the column that numbers the rows.</summary>
    public int Margin { get; } = Math.Max(
        hasRowNumbers ? 1 : 0,
        rows.Select(static row => Enumerable.Range(0, row.Count).TakeWhile(row.IsEmptyAt).Count()).DefaultIfEmpty().Min());

    public IReadOnlyList<Row> WholeRows => rows;

    /// <summary>The first rows without the margin.</summary>
    public IReadOnlyList<Row> Rows => field ??= [.. rows.Select(row => row.WithoutFirst(Margin))];

    public bool IsObjects => Rows.Count == 0;

    /// <summary>The most fields that a row uses, without the margin.</summary>
    public int Widest => Rows.Select(static row => row.UsedCount).DefaultIfEmpty().Max();

    /// <summary>The names that are not empty, if it has a header.</summary>
    public string[] Headings => [.. Names!.Skip(Margin).Where(static name => name.Length > 0)];

    /// <summary>The columns whose heading is the name of a role.</summary>
    public IEnumerable<RoleField> NamedColumns => (Names ?? [])
        .Select(static (name, index) => Roles.Named(name) is { } role ? new RoleField(role, index) : (RoleField?)null)
        .OfType<RoleField>();

    public bool LooksLikeBytes(int field) =>
        WholeRows.All(row => row.TryWhole(field, out ulong number) && number % Roles.SectorSize == 0)
        && WholeRows.Any(row => row.TryWhole(field, out ulong number) && number > 0);

    /// <summary>The plan that finds a format's columns in their own order, after the margin.</summary>
    public ColumnPlan InOrder(ColumnFormat format)
    {
        int width = format.ExtraFields == ExtraFields.Refused ? Margin + format.Columns.Length : Math.Max(Width, Margin + 2);
        return ColumnPlan.Of(format, Enumerable.Range(Margin, format.Columns.Length), width);
    }
}
