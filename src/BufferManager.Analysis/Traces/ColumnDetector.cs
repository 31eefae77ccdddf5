using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Gives the columns of a table their roles: as the user says, by the header, or by the shape of the rows.</summary>
internal sealed class ColumnDetector(TraceOptions options, TableSample sample, Action<string> warn)
{
    private const string Remedy = GuessCheck.Remedy;

    private readonly string[]? _names = sample.Names;
    private readonly GuessCheck _check = new(sample, options);

    private bool UserGivesStart => options.Columns.Any(static column => column.Role.IsStart);

    public ColumnPlan Detect()
    {
        ColumnPlan plan = WithUserColumns(DetectAlone());
        if (!plan.Has(Purpose.Start))
        {
            throw Missing($"{Role.StartBlock}, {Role.StartSector} or {Role.StartByte}");
        }

        if (plan.Format is null && !plan.Has(Purpose.Count) && !UserGivesStart)
        {
            plan = WithNoCount(plan);
        }

        if (options.Operation is { } operation && !plan.Has(Purpose.Operation))
        {
            throw options.Format is { } format
                ? new BufferInputException(
                    ErrorIds.MissingColumn, sample.Place, $"the format {format.Name}, which has no operations",
                    $"a column {Role.Operation}, for -Operation {operation}. Leave out -Operation")
                : Missing($"{Role.Operation}, for -Operation {operation}");
        }

        if (options.IsAuto && plan.Format is not null && _check.DoubtOfUnit(plan) is { } doubt)
        {
            Warn(doubt);
        }

        return plan;
    }

    private ColumnPlan DetectAlone()
    {
        if (TraceFormats.WithHeader(_names) is ColumnFormat headed && (options.Format ?? headed) == headed)
        {
            return ColumnPlan.Of(
                headed, headed.Header.Select(heading => ColumnName.IndexIn(_names!, heading)), sample.Width);
        }

        if (options.Format is ColumnFormat format)
        {
            return ByGivenFormat(format);
        }

        if (UserGivesStart || sample.IsObjects || sample.NamedColumns.Any(static column => column.Role.IsStart))
        {
            return ByRoleNames();
        }

        return _names is null ? ByShape() : ByOtherHeader();
    }

    private ColumnPlan ByGivenFormat(ColumnFormat format)
    {
        ColumnPlan plan = sample.InOrder(format) with { AllowsMore = format.ExtraFields != ExtraFields.Refused };
        bool headerDisagrees =
            sample.NamedColumns.Except(plan.Columns).Any(static column => column.Role.IsStart || column.Role.IsCount);
        return headerDisagrees && options.Columns.Count == 0
            ? throw UnknownHeader($"the columns of {format.Name}: {plan}")
            : plan;
    }

    private ColumnPlan ByRoleNames()
    {
        // Of two columns for one purpose, such as StartBlock and StartByte, the first in the order of the roles is read.
        RoleField[] named = [.. sample.NamedColumns.OrderBy(static column => column.Role)];
        List<RoleField> columns = [.. named.GroupBy(static column => column.Role.Purpose).Select(static alike => alike.First())];
        return columns.FindAll(read => named.Count(column => column.Role == read.Role) > 1) is [var twice, ..]
            ? throw UnknownHeader($"one column {twice.Role}")
            : new ColumnPlan("Header", null, columns, sample.Width);
    }

    /// <summary>A header names the start but no count, which may be there under another heading.</summary>
    private ColumnPlan WithNoCount(ColumnPlan plan)
    {
        string[] others = [.. sample.Headings.Where(static name => Roles.Named(name) is null)];
        bool isStartAndOther = others.Length == 1 && sample.Headings is [var first, _]
            && Roles.Named(first) == Role.StartBlock;
        bool mayBeCount = 2 * sample.Rows.Count(static row => row.TryWhole(1, out _)) >= sample.Rows.Count;
        if (isStartAndOther && mayBeCount && !sample.IsObjects && !Headings.Contradict(sample.Headings))
        {
            return ByOtherHeader();
        }

        if (others.Any(Headings.SuggestsExtent))
        {
            throw Missing($"{Role.BlockCount}, {Role.SectorCount} or {Role.ByteCount}");
        }

        if (others.Length > 0)
        {
            Warn($"no column says how much is read, so each request is one block: {_check.Describe(plan)}. "
                + $"If {Wording.Quote(others[0])} or another does, name it with -Column.");
        }

        return plan;
    }

    private ColumnPlan ByOtherHeader()
    {
        string[] headings = sample.Headings;
        if (headings.Length is 0 or > 2 || Headings.Contradict(headings))
        {
            throw UnknownHeader(
                $"it to name {Role.StartBlock} and {Role.BlockCount}, or the same in sectors or bytes. "
                + $"{_check.FormatsThatFit()} {Remedy}. Pipe objects with those properties for any other form");
        }

        bool isOneColumn = headings.Length == 1 && sample.Widest <= 1;
        ColumnPlan plan = sample.InOrder(isOneColumn ? TraceFormats.OneBlockALine : TraceFormats.Plain);
        if (!Headings.AreStartAndCount(headings) || sample.Widest > 2)
        {
            return Guess(plan);
        }

        bool looksLikeBytes = sample.LooksLikeBytes(sample.Margin + 1);
        return Array.Find(headings, heading => Headings.MayMeanOtherUnit(heading, looksLikeBytes)) is { } unclear
            ? Guess(plan, $"{Wording.Quote(unclear)} does not say blocks. {new ColumnOffer(sample, options).Sentence()}")
            : plan;
    }

    private ColumnPlan ByShape()
    {
        ColumnFormat[] fitting = [.. TraceFormats.WithColumns.Where(Fits)];
        bool isKnown = fitting.Length == 1;
        ColumnFormat format = isKnown ? fitting[0] : TraceFormats.Plain;
        Row first = sample.Rows[0];
        if (!isKnown && first.UsedCount + sample.Margin > 2 && !sample.Rows.Any(IsStartAndCount))
        {
            throw new BufferInputException(
                ErrorIds.InvalidTraceLine, sample.Place, Wording.Quote(first.Line),
                $"a first block and a count, or a known format. {_check.FormatsThatFit()} {Remedy}");
        }

        if (_check.DoubtOf(format) is { } doubt)
        {
            return Guess(sample.InOrder(format), doubt);
        }

        bool commentDisagrees = format.Columns.Length <= 2 && sample.Comment is { } comment && Headings.Contradict(comment);
        bool isGuess = commentDisagrees || (!isKnown && sample.Widest > 2);
        return isGuess ? Guess(sample.InOrder(format)) : sample.InOrder(format);
    }

    private static bool IsStartAndCount(Row row) => row.TryWhole(0, out _) && row.TryWhole(1, out ulong count) && count > 0;

    /// <summary>A format with R and W codes needs only most rows to match. A bad row is then an error of that format.</summary>
    private bool Fits(ColumnFormat format)
    {
        int shaped = sample.Rows.Count(format.HasShape);
        return format.Evidence is null
            ? 2 * shaped > sample.Rows.Count
            : shaped == sample.Rows.Count && format.Evidence(sample.Rows);
    }

    private ColumnPlan Guess(ColumnPlan plan, string? doubt = null)
    {
        doubt ??= $"{_check.FormatsThatFit()} {Remedy}.";
        Warn($"the layout is not known, so it is read as {_check.Describe(plan)}. {doubt}");
        return plan with { AllowsMore = !plan.HasFixedWidth || plan.Columns.Count == 1 };
    }

    private ColumnPlan WithUserColumns(ColumnPlan plan)
    {
        List<RoleField> given = [.. options.Columns.Select(column => new RoleField(column.Role, FieldOf(column.Column)))];
        if (given.GroupBy(static column => column.Field).FirstOrDefault(static roles => roles.Count() > 1) is { } shared)
        {
            throw new BufferInputException(
                ErrorIds.InvalidColumnRole, sample.Place,
                $"both {shared.First().Role} and {shared.Last().Role} for column {shared.Key + 1} in -Column",
                "a different column for each role");
        }

        IEnumerable<RoleField> kept = plan.Columns.Where(column =>
            !given.Exists(other => other.Role.Purpose == column.Role.Purpose || other.Field == column.Field));
        return given.Count == 0
            ? plan
            : plan with { Name = options.Format?.Name ?? "Custom", Columns = [.. given, .. kept] };
    }

    private int FieldOf(string column)
    {
        if (TraceOptions.NumberOf(column) is { } number)
        {
            return number <= sample.Width ? number - 1 : throw Missing($"number {number}");
        }

        int field = ColumnName.IndexIn(_names ?? [], column);
        return field >= 0 ? field : throw Missing(Wording.Quote(column));
    }

    private void Warn(string message) => warn($"{sample.Place with { Column = 0 }}: {message}");

    private BufferInputException UnknownHeader(string expected) =>
        new(ErrorIds.UnknownTraceHeader, sample.Place, $"the header {ColumnName.List(_names!)}", expected);

    private BufferInputException Missing(string column)
    {
        string found = _names is null
            ? $"{Wording.Count(sample.Width, "column")} with no header"
            : $"the columns {ColumnName.List(_names)}";
        return new(ErrorIds.MissingColumn, sample.Place, found,
            $"a column {column}{ColumnName.DelimiterHint(_names ?? [])}. {Remedy}");
    }
}
