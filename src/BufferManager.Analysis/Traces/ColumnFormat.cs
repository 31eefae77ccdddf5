using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>What a column holds that is not read.</summary>
internal enum Unread
{
    Number,
    Hexadecimal,
    Text,
}

/// <summary>What fields after a format's own columns mean.</summary>
internal enum ExtraFields
{
    /// <summary>They are an error.</summary>
    Refused,

    /// <summary>They are passed over, but speak against the format when it is detected.</summary>
    Tolerated,

    /// <summary>The publisher allows them.</summary>
    Allowed,
}

/// <summary>A column of a format: its role, or else what it holds.</summary>
internal readonly record struct Column(Role? Role, Unread Content = Unread.Number)
{
    public static implicit operator Column(Role role) => new(role);

    public static implicit operator Column(Unread content) => new(null, content);
}

/// <summary>A format with fixed columns.</summary>
internal sealed record ColumnFormat(string Name, Column[] Columns) : TraceFormat(Name)
{
    public OperationCodes Operations { get; init; } = OperationCodes.Words;

    public ExtraFields ExtraFields { get; init; }

    public bool MayLackOperation { get; init; }

    /// <summary>What the first rows must show besides their shape, since many traces are a few columns of numbers.</summary>
    public Func<IReadOnlyList<Row>, bool>? Evidence { get; init; }

    /// <summary>What a warning should say when it is taken for the shape of these rows; null for no warning.</summary>
    public Func<IReadOnlyList<Row>, string?>? Doubt { get; init; }

    /// <summary>A text that stands alone on a line and is no request.</summary>
    public string? Separator { get; init; }

    /// <summary>The column, from 0, whose text may hold the spaces that also part the columns.</summary>
    public int? SpacedColumn { get; init; }

    /// <summary>Whether each row may have a delimiter of its own.</summary>
    public bool MixesDelimiters { get; init; }

    /// <summary>Whether a row has this format's columns, each of its kind.</summary>
    public bool HasShape(Row row)
    {
        bool hasWidth = ExtraFields == ExtraFields.Allowed
            ? row.UsedCount >= Columns.Length
            : row.UsedCount == Columns.Length;
        return IsSeparator(row) || (hasWidth && Enumerable.Range(0, Columns.Length).All(field => FitsColumn(row, field)));
    }

    public bool IsSeparator(Row row) => Separator is not null && row.UsedCount == 1 && row.Text(0) == Separator;

    private bool FitsColumn(Row row, int field) => Columns[field] switch
    {
        { Role: Role.Volume } => !row.IsEmptyAt(field),
        { Role: Role.Operation } => Operations.Of(row, field) != Direction.Unreadable || (MayLackOperation && row.IsEmptyAt(field)),
        { Content: Unread.Text } => true,
        { Content: Unread.Hexadecimal } => row.Text(field).All(Uri.IsHexDigit),
        _ => row.IsNumber(field),
    };
}
