using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Gives the columns of a table their roles: as the user says, by the header, or by the shape of the rows. It never guesses in silence.</summary>
/// <param name="options">What the user says.</param>
/// <param name="names">The header, if any.</param>
/// <param name="rows">The first rows; none for piped objects.</param>
/// <param name="place">Where the header or the first row is.</param>
/// <param name="warn">Takes a warning about that place.</param>
internal sealed class ColumnDetector(TraceOptions options, string[]? names, IReadOnlyList<Row>? rows, Place place, Action<string> warn)
{
    private const string Remedy = "Name the layout with -Format, or the columns with -Column";

    /// <summary>The empty columns on the left, as a spreadsheet leaves them.</summary>
    private readonly int _margin = rows is [_, ..] ? rows.Min(static row => Enumerable.Range(0, row.Count).TakeWhile(row.IsEmptyAt).Count()) : 0;

    private int Width => names?.Length ?? rows!.Select(static row => row.Count).FirstOrDefault();

    /// <summary>The format whose own header these names hold.</summary>
    public static TraceFormat? FormatOf(string[] names) =>
        Array.Find(TraceFormat.All, format => format.Headings.Length > 0 && format.Headings.All(heading => ColumnName.IndexIn(names, heading) >= 0));

    /// <param name="comment">The words of a comment that stands where a header would.</param>
    public ColumnPlan Plan(string[]? comment)
    {
        bool givesStart = options.Columns.Any(static column => column.Role.IsStart);
        TraceFormat? headed = names is null ? null : FormatOf(names);
        ColumnPlan plan = headed is not null && (options.Format ?? headed) == headed ? ColumnPlan.Of(headed, headed.Headings.Select(heading => ColumnName.IndexIn(names!, heading)), Width)
            : options.Format is { } format ? AsGiven(format)
            : givesStart || (names is not null && (names.Any(static name => Roles.Named(name) is { IsStart: true }) || rows is null)) ? ByNames()
            : names is not null ? ByOtherHeader()
            : ByShape(comment);
        plan = options.Columns.Count > 0 ? Overlay(plan) : plan;
        if (!plan.Has(Role.StartBlock))
        {
            throw Missing($"{Role.StartBlock}, {Role.StartSector} or {Role.StartByte}");
        }

        plan = plan.Format is null && !plan.Has(Role.BlockCount) && !givesStart ? WithNoCount(plan) : plan;
        return options.Operation == Direction.All || plan.Has(Role.Operation) ? plan : throw Missing($"{Role.Operation}, for -Operation {options.Operation}");
    }

    private ColumnPlan InPlace(TraceFormat format) =>
        ColumnPlan.Of(format, Enumerable.Range(_margin, format.Kinds.Length), format.HasMoreColumns ? Math.Max(Width, _margin + 2) : _margin + format.Kinds.Length);

    private ColumnPlan AsGiven(TraceFormat format)
    {
        ColumnPlan plan = InPlace(format) with { AllowsMore = format.HasMoreColumns };
        bool disagrees = names is not null && names.Where((name, field) => Roles.Named(name) is { } role && (role.IsStart || role.IsCount) && !plan.Roles.Contains((role, field))).Any();
        return disagrees && options.Columns.Count == 0 ? throw Unknown($"the columns of {format.Name}: {plan}") : plan;
    }

    private ColumnPlan ByNames()
    {
        List<(Role Role, int Field)> roles = [.. (names ?? []).Select(static (name, field) => (Role: Roles.Named(name), field))
            .Where(static column => column.Role is not null).Select(static column => (column.Role.GetValueOrDefault(), column.field))];

        // Of StartBlock and StartByte, the first in the order of the roles is the one that was always read.
        return new("Header", null, [.. roles.OrderBy(static column => column.Role).GroupBy(static column => column.Role.Group).Select(group =>
            group.Count(column => column.Role == group.First().Role) == 1 ? group.First() : throw Unknown($"one column {group.First().Role}"))], Width);
    }

    private ColumnPlan WithNoCount(ColumnPlan plan)
    {
        string[] others = [.. names!.Where(static name => name.Length > 0 && Roles.Named(name) is null)];
        if (rows is not null && others.Length == 1 && names!.Skip(_margin).Where(static name => name.Length > 0).ToArray() is [var first, _] pair
            && Roles.Named(first) == Role.StartBlock && Roles.Named(pair[1]) is null && !Headings.Contradict(pair))
        {
            return ByOtherHeader();
        }

        if (others.Any(Headings.SuggestsExtent))
        {
            throw Missing($"{Role.BlockCount}, {Role.SectorCount} or {Role.ByteCount}");
        }

        if (others.Length > 0)
        {
            warn($"no column says how much is read, so each request is one block. If {Wording.Quote(others[0])} or another does, name it with -Column.");
        }

        return plan;
    }

    private ColumnPlan ByOtherHeader()
    {
        string[] given = [.. names!.Skip(_margin).Where(static name => name.Length > 0)];
        if (given.Length is 0 or > 2 || Headings.Contradict(given))
        {
            throw Unknown($"it to name {Role.StartBlock} and {Role.BlockCount}, or the same in sectors or bytes.{MightFit()} {Remedy}. Pipe objects with those properties for any other form");
        }

        ColumnPlan plan = InPlace(given.Length == 1 && rows!.All(row => row.UsedCount <= _margin + 1) ? TraceFormat.Named("Lirs")! : TraceFormat.Plain);
        return Headings.Confirm(given) && rows!.All(row => row.UsedCount <= _margin + 2) ? plan : Guess(plan);
    }

    private ColumnPlan ByShape(string[]? comment)
    {
        // Letters for read and write are evidence enough, so one bad row among the first is an error of that format.
        TraceFormat[] fitting = [.. TraceFormat.All.Where(format => Shifted.Count(format.HasShape) is var fit && format.Kinds.Length > 0
            && (format.Evidence is null ? 2 * fit > Shifted.Count : fit == Shifted.Count && format.Evidence(Shifted)))];
        ColumnPlan plan = InPlace(fitting is [var only] ? only : TraceFormat.Plain);
        bool isDoubted = plan.Format!.Kinds.Length <= 2 && comment is not null && Headings.Contradict(comment);
        bool isReadable = rows is [var first, ..] && first.TryWhole(_margin, out _) && (plan.Format != TraceFormat.Plain || first.TryWhole(_margin + 1, out ulong count) && count > 0);
        if (fitting.Length != 1 && !isReadable && rows is [{ UsedCount: > 2 } wide, ..] && rows.All(row => !row.TryWhole(_margin, out _) || !row.TryWhole(_margin + 1, out ulong blocks) || blocks == 0))
        {
            throw new BufferInputException(ErrorIds.InvalidTraceLine, wide.PlaceOf(0), Wording.Quote(wide.Line), $"a first block and a count, or a known format.{MightFit()} {Remedy}");
        }

        return isReadable && (isDoubted || (fitting.Length != 1 && rows!.Any(row => row.UsedCount > _margin + 2))) ? Guess(plan) : plan;
    }

    private IReadOnlyList<Row> Shifted => field ??= _margin == 0 ? rows! : [.. rows!.Select(row => row.From(_margin))];

    private ColumnPlan Guess(ColumnPlan plan)
    {
        warn($"the layout is not known, so it is read as {plan}.{MightFit()} {Remedy}.");
        return plan with { AllowsMore = true };
    }

    private string MightFit()
    {
        string[] formats = [.. TraceFormat.All.Where(format => rows is [var first, ..] && format.Kinds.Length > 2
            && (format.Kinds.Length == first.UsedCount - _margin || format.HasShape(Shifted[0]))).OrderBy(format => !format.HasShape(Shifted[0])).Select(static format => format.Name)];
        return formats.Length == 0 ? " No other format has such rows." : $" Formats that might fit: {string.Join(", ", formats)}.";
    }

    private ColumnPlan Overlay(ColumnPlan plan)
    {
        List<(Role Role, int Field)> given = [.. options.Columns.Select(column => (column.Role, FieldOf(column.Column)))];
        return plan with
        {
            Name = options.Format?.Name ?? "Custom",
            Roles = [.. given, .. plan.Roles.Where(kept => !given.Exists(column => column.Role.Group == kept.Role.Group || column.Field == kept.Field))],
        };
    }

    private int FieldOf(string column) => TraceOptions.NumberOf(column) is { } number
        ? number <= Width ? number - 1 : throw Missing($"number {number}")
        : names is not null && ColumnName.IndexIn(names, column) is >= 0 and int field ? field : throw Missing(Wording.Quote(column));

    private BufferInputException Unknown(string expected) => new(ErrorIds.UnknownTraceHeader, place, $"the header {ColumnName.List(names!)}", expected);

    private BufferInputException Missing(string column) => new(
        ErrorIds.MissingColumn, place, names is null ? $"{Wording.Count(Width, "column")} with no header" : $"the columns {ColumnName.List(names)}",
        $"a column {column}{(names is null ? "" : ColumnName.DelimiterHint(names))}. {Remedy}");
}
