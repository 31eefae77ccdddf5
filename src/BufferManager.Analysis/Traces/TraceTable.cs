using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Tables;
using BufferManager.Text;

namespace BufferManager.Traces;

/// <summary>One trace, as text or as piped objects. It picks the reader for its format, and hands on the requests that count.</summary>
internal sealed class TraceTable(
    TextSource? source, TraceOptions options, Action<BlockRequest> take, Action<string> warn, Action<string> note)
    : Table(source, source is null ? ErrorIds.InvalidColumnValue : ErrorIds.InvalidTraceLine, warn, options.Hexadecimal)
{
    private readonly Direction? _wanted = options.Operation;
    private TableSample? _sample;
    private ColumnPlan? _plan;
    private RequestReader? _reader;
    private bool _hasData;
    private bool _hasRequests;

    /// <summary>How the trace was read: a format's name, Header or Custom.</summary>
    public string Format { get; private set; } = "";

    /// <summary>Which column had which role, if the format has columns with roles.</summary>
    public string? Assignments => _plan?.Assignments(_sample!.Names);

    /// <summary>The block size, if it was used.</summary>
    public int? BlockSize => _plan?.IsInBlocks == true ? null : (int)options.BlockSize;

    public override int CountKnownHeadings(string[] names, bool isComment)
    {
        if (TraceFormats.WithHeader(names) is { } format)
        {
            return format.Header.Length;
        }

        Role[] roles = [.. names.Select(Roles.Named).OfType<Role>()];
        int given = options.Columns.Count(column =>
            TraceOptions.NumberOf(column.Column) is null && ColumnName.IndexIn(names, column.Column) >= 0);
        bool mayBeProse = isComment && roles.Length < names.Length && !roles.Any(static role => role.IsCount);
        bool namesRoles = roles.Any(static role => role.IsStart) && !mayBeProse;
        return namesRoles || given > 0 ? roles.Length + given : 0;
    }

    public override ObjectPlan BeginObjects(string[] names)
    {
        if (options.Format is LineFormat format)
        {
            throw new BufferInputException(
                ErrorIds.InvalidInputObject, Place.Row(1), "an object", $"lines of text, for the format {format.Name}");
        }

        int[] fields = Begin(new TableSample(Place.Row(1), names, []));

        // Import-Csv makes a header of a file's first row, even if that row holds data.
        var header = new Row(source: null);
        header.Set(names);
        Legibility legibility = CountKnownHeadings(names, isComment: false) == 0 ? _reader!.LegibilityOf(header) : Legibility.None;
        if (legibility == Legibility.All || (legibility == Legibility.Some && names.Any(WrittenNumbers.IsNumberLike)))
        {
            Add(header);
        }
        else if (legibility == Legibility.Some)
        {
            WarnOnce(header, $"{ColumnName.List(names)} is taken as the header, although part of it could be a row.");
        }

        return new ObjectPlan(fields, WouldRead);
    }

    protected override (Layout, Func<Row, Legibility>) BeginLines(FirstLines lines)
    {
        if (LineFormatOf(lines) is { } format)
        {
            Use(format.Open(NewBuilder()), format.Name);
            return (new Layout(Row.Blanks, 0), _reader!.LegibilityOf);
        }

        Layout layout = new LayoutDetector(lines, CountKnownHeadings, static word => Headings.PurposeOf(word) is not null).Detect();
        if (layout.Width == 0)
        {
            var error = Empty(Place, $", only text such as {Wording.Quote(lines.Lines[lines.Lines.Count - 1].Trimmed)}");
            throw Place.Path is null ? error.WithAdvice("To read a trace by its name, use -Path.") : error;
        }

        List<Row> rows = lines.Rows(layout.LinesAbove + layout.Notes, layout.Delimiter);
        if (rows.Count == 0)
        {
            // Sorting has put the header last, or every row begins like a comment.
            int header = layout.LinesAbove - 1;
            rows = [.. lines.Lines.Where((_, index) => index != header).Select(line => lines.Split(line, layout.Delimiter))];
        }

        if (rows.Count == 0)
        {
            throw Empty(Place);
        }

        long line = layout.Names is null ? rows[0].Number : lines.Lines[layout.LinesAbove - 1].Number;
        Place place = Place with { Line = line, Column = 1 };
        IEnumerable<Row> doubtful = lines
            .Rows(0, layout.Delimiter, layout.IsHeaderKnown ? 0 : layout.LinesAbove + layout.Notes)
            .Where(row => row.UsedCount == layout.Width && row.Texts().Any(static text => WrittenNumbers.TryHexadecimal(text, out _)));
        Begin(new TableSample(place, layout.Names, rows, layout.HasRowNumbers) { Comment = layout.Comment, DoubtfulRows = doubtful });
        return (layout, _reader!.LegibilityOf);
    }

    protected override BufferInputException Empty(Place place, string detail = "")
    {
        string expected = _wanted is null ? "at least one" : $"at least one that is a {_wanted}";
        return new BufferInputException(ErrorIds.EmptyTrace, place, "no request" + detail, expected + _reader?.WhatCounts);
    }

    /// <summary>Ends the trace, which must have had a request.</summary>
    public void End()
    {
        foreach (BlockRequest request in _reader?.Rest() ?? [])
        {
            TakeIfWanted(request);
        }

        if (!_hasRequests)
        {
            throw Empty(Place);
        }

        if (_reader!.Remark is { } remark)
        {
            note($"{Place}: {remark}");
        }
    }

    [MethodImpl(Jit.Hot)]
    protected override bool Add(Row row)
    {
        try
        {
            bool hasData = _reader!.TryRead(row, out BlockRequest request);
            _hasData |= hasData;
            TakeIfWanted(request);
            return hasData;
        }
        catch (BufferInputException error) when (Advice(row) is { } advice)
        {
            throw error.WithAdvice(advice);
        }
    }

    /// <summary>How else the trace could be read, now that this row is refused.</summary>
    private string? Advice(Row row)
    {
        if (_sample is null || _plan is null)
        {
            return null;
        }

        // Another format is worth trying only if this one was guessed, and no row has fitted it yet.
        bool mayBeOtherFormat = options.IsAuto && !_hasData;
        var offer = new ColumnOffer(_sample, options);
        if (mayBeOtherFormat && offer.Sentence() is { } otherFormats)
        {
            return otherFormats;
        }

        if (offer.Hexadecimal(_plan, row) is { } hexadecimal)
        {
            return hexadecimal;
        }

        return mayBeOtherFormat && _plan.Format is not null ? offer.NumberedColumns() : null;
    }

    /// <summary>How the trace could be read, now that no format was found for it.</summary>
    private string? AdviceWithoutPlan(TableSample sample)
    {
        var offer = new ColumnOffer(sample, options);
        return offer.Sentence() ?? offer.NumberedColumns();
    }

    private bool WouldRead(string column)
    {
        Purpose? purpose = Roles.Named(column)?.Purpose ?? (Headings.SuggestsExtent(column) ? Purpose.Count : null);
        return purpose is { } known && _plan is { } plan && !plan.Has(known);
    }

    [MethodImpl(Jit.Inline)]
    private void TakeIfWanted(BlockRequest request)
    {
        if (request.Count > 0 && (_wanted is null || _wanted == request.Direction))
        {
            _hasRequests = true;
            take(request);
        }
    }

    private LineFormat? LineFormatOf(FirstLines lines)
    {
        if (!options.IsAuto)
        {
            return options.Format as LineFormat;
        }

        List<Row> words = lines.Rows(0, Row.Blanks);
        return TraceFormats.All.OfType<LineFormat>().FirstOrDefault(format => format.Fits(words));
    }

    /// <summary>Picks the reader of a table, and returns the fields that it reads.</summary>
    private int[] Begin(TableSample sample)
    {
        if ((options.Format ?? TraceFormats.WithHeader(sample.Names)) is ExportFormat export && options.Columns.Count == 0)
        {
            string advice = $", as {export.Publisher} exports it";
            int[] fields = [.. export.Header.Select(heading =>
                ColumnName.Require(sample.Names ?? [], heading, sample.Place, advice))];
            Use(export.Open(NewBuilder(), fields), export.Name);
            return fields;
        }

        _sample = sample;
        try
        {
            _plan = new ColumnDetector(options, sample, Warn).Detect();
        }
        catch (BufferInputException error) when (options.IsAuto && AdviceWithoutPlan(sample) is { } advice)
        {
            throw error.WithAdvice(advice);
        }

        Use(new ColumnReader(_plan, NewBuilder(), needsOperation: _wanted is not null), _plan.Name);
        return [.. _plan.Columns.Select(static column => column.Field)];
    }

    private RequestBuilder NewBuilder() => new(options, InvalidId, WarnOnce);

    private void Use(RequestReader reader, string format)
    {
        _reader = reader;
        Format = format;
        string blocks = BlockSize is { } size ? $"blocks of {Wording.Count(size, "byte")}" : "its own blocks";
        note($"{Place}: read as {format}{(_plan is null ? "" : $" ({_plan})")}, in {blocks}.");
    }
}
