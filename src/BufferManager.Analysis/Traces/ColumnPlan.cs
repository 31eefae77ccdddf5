namespace BufferManager.Traces;

/// <summary>Which column of a table has which role. Fields count from 0.</summary>
/// <param name="Name">For the result: the format's name, Header or Custom.</param>
/// <param name="Format">The format, if it is one.</param>
/// <param name="Roles">The columns that are read.</param>
/// <param name="Width">How many fields a row has.</param>
internal sealed record ColumnPlan(string Name, TraceFormat? Format, List<(Role Role, int Field)> Roles, int Width)
{
    /// <summary>Whether a row may have more fields without a word.</summary>
    public bool AllowsMore { get; init; }

    /// <summary>The fields that a row must have.</summary>
    public int Needed => Format is { HasMoreColumns: false } ? Width : Roles.Max(static column => column.Field) + 1;

    /// <param name="format">The format.</param>
    /// <param name="fields">The field of each of its columns.</param>
    /// <param name="width">How many fields a row has.</param>
    public static ColumnPlan Of(TraceFormat format, IEnumerable<int> fields, int width) => new(
        format.Name, format,
        [.. from column in format.Kinds.Zip(fields, static (kind, field) => (Role: Traces.Roles.Named(kind), field)) where column.Role is not null select (column.Role.GetValueOrDefault(), column.field)],
        width)
    { AllowsMore = format.Optional };

    /// <summary>Whether a column has this role, in any unit.</summary>
    public bool Has(Role role) => Roles.Exists(column => column.Role.Group == role.Group);

    public IEnumerable<int> FieldsOf(Role role) => Roles.Where(column => column.Role == role).Select(static column => column.Field);

    public override string ToString() => string.Join(", ", Roles.Select(static column => $"{column.Role} from column {column.Field + 1}"));
}
