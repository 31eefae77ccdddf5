using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Writes advice on -Column and -Hexadecimal. It offers only what reads all the first rows, and applies nothing.</summary>
internal sealed class ColumnOffer(TableSample sample, TraceOptions options)
{
    /// <summary>Whether the starts are written with 0x, as memory addresses are.</summary>
    public static bool AreAddresses(IEnumerable<Row> rows, int field) => rows.All(row => row.Text(field) is ['0', 'x' or 'X', ..]);

    /// <summary>The -Column for these roles, or null if it does not read all the first rows.</summary>
    public string? Command(IEnumerable<RoleField> columns, bool isHexadecimal = false)
    {
        var plan = new ColumnPlan("", null, [.. columns], sample.Width);
        return new GuessCheck(sample, options with { Hexadecimal = isHexadecimal || options.Hexadecimal }).CanRead(plan)
            ? $"-Column @{{ {plan.Assignments()} }}{(isHexadecimal ? " -Hexadecimal" : "")}"
            : null;
    }

    /// <summary>The same columns with their start and count in bytes.</summary>
    public string? InBytes(IEnumerable<RoleField> columns) => Command(columns.Select(static column => column.Role switch
    {
        { IsStart: true } => column with { Role = Role.StartByte },
        { IsCount: true } => column with { Role = Role.ByteCount },
        _ => column,
    }));

    /// <summary>Advice to use -Hexadecimal, if that reads a refused row and all the first rows.</summary>
    public string? Hexadecimal(ColumnPlan plan, Row refused)
    {
        // With -Hexadecimal the layout could be guessed differently, so a guess is spelled out.
        string? command = options.IsAuto && plan.Format is not null ? Command(plan.Columns, isHexadecimal: true) : "-Hexadecimal";
        return command is not null && new GuessCheck(sample, options with { Hexadecimal = true }).CanRead(plan, refused)
            ? $"If the addresses are hexadecimal, give {command}."
            : null;
    }

    /// <summary>What the user needs to write a -Column when we have none to offer.</summary>
    public string? NumberedColumns() => sample.WholeRows is [var first, ..]
        ? $"The columns of line {first.Number} are "
            + string.Join(", ", first.Texts().Take(20).Select(static (text, field) => $"{field + 1}: {Wording.Quote(text)}"))
            + ". Give their numbers as -Column @{ StartBlock = <number>; BlockCount = <number> }. "
            + $"The roles are {string.Join(", ", Roles.Names)}."
        : null;

    /// <summary>A sentence, or null if the rows show no -Column that reads them all.</summary>
    public string? Sentence()
    {
        int[] fields = [.. Enumerable.Range(sample.Margin, sample.Widest)];
        int[] operations = [.. fields.Where(HoldsOperations)];
        int[] numbers = [.. fields.Where(field => All(row => row.TryWhole(field, out _) || row.TryHexadecimal(field, out _)))];
        int[] starts = [.. fields.Where(field => Headings.PurposeOf(Heading(field)) == Purpose.Start)];
        int[] counts = [.. fields.Where(field => Headings.PurposeOf(Heading(field)) == Purpose.Count)];

        // With no heading to go by, a start and perhaps a count stand beside the operation.
        bool isByPlace = starts.Length + counts.Length == 0 && operations.Length == 1;
        int[] extent = isByPlace ? numbers : [.. starts, .. counts];
        bool hasStart = isByPlace ? numbers.Length > 0 : starts.Length == 1;
        if (!hasStart || extent.Length != Math.Min(numbers.Length, 2))
        {
            return null;
        }

        bool isHexadecimal = options.Hexadecimal || !All(row => row.TryWhole(extent[0], out _));
        List<RoleField> columns =
        [
            .. WithUnits(extent, isHexadecimal),
            .. operations.Take(1).Select(static field => new RoleField(Role.Operation, field)),
            .. sample.NamedColumns.Where(static column => column.Role == Role.Volume),
        ];
        bool mayBeBytes = columns[0].Role != Role.StartByte && AreAddresses(sample.WholeRows, extent[0]);
        string orBytes = mayBeBytes && InBytes(columns) is { } inBytes ? $", or with {inBytes} if they are byte addresses" : "";
        return Command(columns, isHexadecimal) is { } command ? $"These rows can be read with {command}{orBytes}." : null;
    }

    /// <summary>A column has the unit that its heading names, or bytes if its numbers look so, or else the other's.</summary>
    private IEnumerable<RoleField> WithUnits(int[] extent, bool isHexadecimal)
    {
        string? UnitOf(int field) => Headings.UnitOf(Heading(field)) ?? (sample.LooksLikeBytes(field) ? "byte" : null);

        string? count = extent.Skip(1).Select(UnitOf).FirstOrDefault();
        string unitOfCount = count == "byte" ? "sector" : count ?? "block";
        string start = UnitOf(extent[0]) ?? (isHexadecimal || Headings.IsAddress(Heading(extent[0])) ? "byte" : unitOfCount);
        Role[] roles = [Roles.Named($"Start{start}")!.Value, Roles.Named($"{count ?? start}Count")!.Value];
        return roles.Zip(extent, static (role, field) => new RoleField(role, field));
    }

    private bool HoldsOperations(int field) => All(row => OperationCodes.Words.Of(row, field) != Direction.Unreadable);

    private string Heading(int field) => sample.Names?.ElementAtOrDefault(field) ?? "";

    private bool All(Func<Row, bool> holds) => sample.WholeRows.All(holds);
}
