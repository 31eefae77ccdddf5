using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>One trace, as text or as piped objects. It picks the reader for its format, and hands on each request.</summary>
internal sealed class TraceTable(TraceOptions options, ITraceListener listener) : Table
{
    private Requests? _requests;
    private ITraceRows? _rows;

    public override string InvalidId => ErrorIds.InvalidTraceLine;

    /// <summary>How the trace was read: a format's name, Header or Custom.</summary>
    public string Format { get; private set; } = "";

    public bool HasRequests => _requests is { Count: > 0 };

    public override int Recognise(string[] names, bool isComment)
    {
        Role[] roles = [.. names.Select(Roles.Named).OfType<Role>()];
        int given = options.Columns.Count(column => TraceOptions.NumberOf(column.Column) is null && ColumnName.IndexIn(names, column.Column) >= 0);
        bool namesRoles = roles.Any(static role => role.IsStart) && (!isComment || roles.Length == names.Length || roles.Any(static role => role.IsCount));
        return ColumnDetector.FormatOf(names)?.Headings.Length ?? (namesRoles || given > 0 ? roles.Length + given : 0);
    }

    public override Layout Begin(FirstLines head)
    {
        _requests = new Requests(options, listener, InvalidId);
        TraceFormat? lines = options.Format is not null || options.Columns.Count > 0
            ? options.Format
            : Array.Find(TraceFormat.All, format => format.Reader is not null && format.Evidence!(head.Rows(0, Row.Blanks)));
        if (lines?.Reader is { } reader)
        {
            Use(reader(_requests), lines.Name, "", head.Source);
            return new Layout(Row.Blanks, 0);
        }

        Layout layout = head.FindLayout(this);
        List<Row> rows = head.Rows(layout.Above, layout.Delimiter);
        if (rows.Count == 0)
        {
            throw Empty(head.Source, layout.Above > 0 && layout.Names is null ? $", only text such as {Wording.Quote(head.Lines[layout.Above - 1].Trimmed)}" : "");
        }

        long line = layout.Names is null ? rows[0].Number : head.Lines.Take(layout.Above).Last(above => above.Kind == LineKind.Content || above.Number == head.Lines[layout.Above - 1].Number).Number;
        Plan(layout.Names, rows, layout.Comment, head.Source with { Line = line, Column = 1 });
        return layout;
    }

    public override IEnumerable<int> Begin(string[] names, Place place)
    {
        _requests = new Requests(options, listener, ErrorIds.InvalidColumnValue);
        return options.Format is { Reader: not null }
            ? throw new BufferInputException(ErrorIds.InvalidInputObject, place, "an object", $"lines of text, for the format {options.Format.Name}")
            : Plan(names, null, null, place);
    }

    [MethodImpl(Jit.Hot)]
    public override bool Add(Row row) => _rows!.Add(row);

    public override BufferInputException Empty(Place place, string detail = "") => new(
        ErrorIds.EmptyTrace, place, "no request" + detail,
        (options.Operation == Direction.All ? "at least one" : $"at least one that is a {options.Operation}")
        + (Format == "Blkparse" ? ", as a D event" : place is { Path: null, Unit: "line" } && Format.Length == 0 ? ". Piped strings are read as text; to read a trace by its name, use -Path" : ""));

    private IEnumerable<int> Plan(string[]? names, List<Row>? rows, string[]? comment, Place place)
    {
        TraceFormat? format = options.Format ?? (names is null ? null : ColumnDetector.FormatOf(names));
        if (format is { Kinds: [] } && options.Columns.Count == 0)
        {
            var monitor = new ProcessMonitorRows(format, names ?? [], place, _requests!);
            Use(monitor, format.Name, "", place);
            return monitor.Fields;
        }

        ColumnPlan plan = new ColumnDetector(options, names, rows, place, message => _requests!.WarnOnce(place with { Column = 0 }, message)).Plan(comment);
        Use(new ColumnRows(plan, _requests!), plan.Name, $" ({plan})", place, inBlocks: plan.Roles.TrueForAll(static column => column.Role.Unit == 0));
        return plan.Roles.Select(static column => column.Field);
    }

    private void Use(ITraceRows rows, string format, string columns, Place place, bool inBlocks = false)
    {
        (_rows, Format) = (rows, format);
        listener.OnLayout($"{place with { Line = 0, Column = 0 }}: read as {format}{columns}, in {(inBlocks ? "its own blocks" : $"blocks of {Wording.Count(options.BlockSize, "byte")}")}.");
    }
}
