using BufferManager.Messages;

namespace BufferManager.Traces;

/// <summary>A column that is read. <paramref name="Field"/> counts from 0.</summary>
internal readonly record struct RoleField(Role Role, int Field);

/// <summary>Which column of a table has which role.</summary>
/// <param name="Name">For the result: the format's name, Header or Custom.</param>
/// <param name="Format">The format, if it is one.</param>
/// <param name="Columns">The columns that are read.</param>
/// <param name="Width">How many fields a row has.</param>
internal sealed record ColumnPlan(string Name, ColumnFormat? Format, List<RoleField> Columns, int Width)
{
    /// <summary>Whether a row may have more fields without a word.</summary>
    public bool AllowsMore { get; init; }

    public bool HasFixedWidth => Format?.ExtraFields == ExtraFields.Refused;

    public OperationCodes Operations => Columns.Exists(static column => column.Role == Role.IsWrite)
        ? OperationCodes.IsWrite
        : Format?.Operations ?? OperationCodes.Words;

    /// <summary>Whether starts and counts are in the trace's own blocks, so that the block size plays no part.</summary>
    public bool IsInBlocks => Columns.TrueForAll(static column => column.Role.Unit == 0);

    /// <summary>The fields that a row must have.</summary>
    public int LeastWidth => HasFixedWidth ? Width : Columns.Max(static column => column.Field) + 1;

    /// <summary>The plan of a format whose columns lie in these fields.</summary>
    public static ColumnPlan Of(ColumnFormat format, IEnumerable<int> fields, int width)
    {
        IEnumerable<RoleField> columns = format.Columns
            .Zip(fields, static (column, field) => column.Role is { } role ? new RoleField(role, field) : (RoleField?)null)
            .OfType<RoleField>();
        return new ColumnPlan(format.Name, format, [.. columns], width) { AllowsMore = format.ExtraFields == ExtraFields.Allowed };
    }

    public bool Has(Purpose purpose) => For(purpose).Any();

    public IEnumerable<RoleField> For(Purpose purpose) => Columns.Where(column => column.Role.Purpose == purpose);

    /// <summary>The roles as -Column takes them. A heading is added where it is not the name of the role.</summary>
    public string Assignments(string[]? names = null) => string.Join(
        "; ",
        from column in Columns
        let heading = names?.ElementAtOrDefault(column.Field) ?? ""
        orderby column.Field
        let suffix = heading == "" || Roles.Named(heading) == column.Role ? "" : $" {Wording.Quote(heading)}"
        select $"{column.Role} = {column.Field + 1}{suffix}");

    public override string ToString() =>
        string.Join(", ", Columns.Select(static column => $"{column.Role} from column {column.Field + 1}"));
}
