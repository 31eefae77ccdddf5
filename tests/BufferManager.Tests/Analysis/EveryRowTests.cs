namespace BufferManager.Tests;

/// <summary>Generated tables whose contents are known: no row of one is lost or misread.</summary>
public class EveryRowTests
{
    public static TheoryData<string> Layouts => [.. GeneratedTrace.Layouts];

    public static TheoryData<string> LayoutsWithKnownHeader => [.. GeneratedTrace.Layouts.Where(GeneratedTrace.HasKnownHeader)];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_trace_in_any_dress_gives_its_requests_or_an_error(string layout) => Seeded.Check(random =>
    {
        var trace = GeneratedTrace.Of(layout, random);
        Dress dress = AnyDress(random) & (GeneratedTrace.HasKnownHeader(layout) ? Dress.Any : ~Dress.LateHeader);

        CheckAllForms(trace.Table, dress, random, trace.Requests, lines =>
            from reading in new[] { TraceReading.Of(string.Join('\n', lines), trace.Options), TraceReading.OfLines(lines, trace.Options) }
            select (reading.Error, reading.Requests, reading.Warnings));
    }, runs: 100);

    [Theory]
    [MemberData(nameof(LayoutsWithKnownHeader))]
    public void Valid_CSV_gives_the_same_requests_as_text_and_as_objects(string layout) => Seeded.Check(random =>
    {
        var trace = GeneratedTrace.Of(layout, random);
        GeneratedTable table = trace.Table.WithNotes(random, isFirst: random.Next(2) == 0) with { Delimiter = random.GetString(",;\t", 1) };
        List<string[]> rows = table.Dressed(Dress.None, random);
        string[] lines = table.Lines(rows, quotesAll: random.Next(2) == 0);

        Assert.All(
            [
                TraceReading.Of(string.Join("\r\n", lines), trace.Options),
                TraceReading.OfLines(lines, trace.Options),
                TraceReading.OfObjects(rows, trace.Options),
            ],
            reading => Assert.True(
                reading.Error is null && trace.Requests == reading.Requests,
                $"{reading.Error?.Message}\n{string.Join('\n', lines)}"));
    }, runs: 60);

    [Fact]
    public void A_valid_CSV_export_gives_its_pool() => Seeded.Check(random =>
    {
        (GeneratedTable table, string states) = Export(random);

        string[] lines = table.WithNotes(random, isFirst: random.Next(2) == 0).Lines(AnyDress(random) & Dress.QuotedCells, random);

        Assert.Equal(states, PgReading.OfLines(lines).Map?.State);
    }, runs: 200);

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_title_changes_nothing_in_a_trace(string layout) => Seeded.Check(random =>
    {
        var trace = GeneratedTrace.Of(layout, random);
        string[] lines = trace.Table.Lines(Dress.None, random);

        var bare = TraceReading.OfLines(lines, trace.Options);
        var titled = TraceReading.OfLines([.. trace.Table.TitleLines(random), .. lines], trace.Options);

        Assert.Equal(trace.Requests, bare.ToString());
        Assert.Equal((trace.Requests, bare.Format), (titled.ToString(), titled.Format));
    }, runs: 30);

    [Theory]
    [MemberData(nameof(LayoutsWithKnownHeader))]
    public void Rows_above_a_header_are_counted(string layout) => Seeded.Check(random =>
    {
        var trace = GeneratedTrace.Of(layout, random);
        string[] lines = [.. trace.Table.TitleLines(random), .. trace.Table.Lines(Dress.LateHeader | Dress.RepeatedHeader, random)];

        var reading = TraceReading.OfLines(lines, trace.Options);

        Assert.Equal((null, trace.Requests), (reading.Error, reading.Requests));
    }, runs: 30);

    [Fact]
    public void An_export_in_any_dress_gives_its_pool_or_an_error() => Seeded.Check(random =>
    {
        (GeneratedTable table, string states) = Export(random);

        CheckAllForms(table, AnyDress(random), random, states, lines =>
            from reading in new[] { PgReading.Of(string.Join('\n', lines)), PgReading.OfLines(lines) }
            select (reading.Error, reading.Map?.State, reading.Warnings));
    });

    [Fact]
    public void Titles_and_a_late_header_change_nothing_in_an_export() => Seeded.Check(random =>
    {
        (GeneratedTable table, string states) = Export(random);
        Dress dress = AnyDress(random) & (Dress.LateHeader | Dress.RepeatedHeader);

        var reading = PgReading.OfLines([.. table.TitleLines(random), .. table.Lines(dress, random)]);

        Assert.Equal((null, states), (reading.Error, reading.Map?.State));
    }, runs: 200);

    /// <summary>
    /// Only a damaged table may be refused. Only a damaged row may be lost, and a warning must name its line. The one
    /// exception is damage that hides the format of a table with no header, which a warning must then say.
    /// </summary>
    private static void CheckAllForms(
        GeneratedTable table, Dress dress, Random random, string expected,
        Func<string[], IEnumerable<(BufferInputException Error, string Contents, List<string> Warnings)>> read)
    {
        string[] titles = random.Next(2) == 0 ? table.TitleLines(random) : [];
        List<string[]> rows = table.Dressed(dress, random);
        string[] lines = [.. titles, .. table.Lines(rows, dress.HasFlag(Dress.QuotedCells))];
        string text = string.Join('\n', lines);
        foreach ((BufferInputException error, string contents, List<string> warnings) in read(lines))
        {
            if (error is not null)
            {
                Assert.True((dress & (Dress.BadRow | Dress.JoinedFiles | Dress.UnevenWidths)) != 0, $"{error.Message}\n{text}");
                continue;
            }

            bool IsNamed(string[] row) =>
                row is not null && warnings.Exists(warning => warning.Contains($"line {titles.Length + rows.IndexOf(row) + 1}:"));
            bool hidesFormat = table.Header is null && (table.Damaged ?? table.Uneven) is not null
                && warnings.Exists(warning => warning.Contains("the layout is not known"));
            bool isRight = expected == contents || IsNamed(table.Uneven);
            Assert.True(
                (isRight && (table.Damaged is null || IsNamed(table.Damaged))) || hidesFormat,
                $"{string.Join('\n', warnings)}\n{text}");
        }
    }

    /// <summary>Each part of a dress is there one time in four, since the more there are, the surer a message is.</summary>
    private static Dress AnyDress(Random random) => (Dress)(random.Next() & random.Next()) & Dress.Any;

    /// <summary>The highest id comes first. If its row is lost, no gap in the ids shows that.</summary>
    private static (GeneratedTable Table, string States) Export(Random random)
    {
        string states = random.GetString("0123456789*", random.Next(8) == 0 ? 130 : random.Next(2, 12));
        string noValue = random.GetItems(["", "NULL", @"\N"], 1)[0];
        string[] Cells(char state) => state switch
        {
            '0' => [noValue, noValue, noValue],
            '*' => ["1", "f", "2"],
            <= '6' => [$"{state - '1'}", "f", "0"],
            _ => [$"{state - '4'}", "t", "0"],
        };

        string[][] rows = [.. states.Select(string[] (state, index) => [$"{index + 1}", .. Cells(state), "16384"]).Reverse()];
        var table = new GeneratedTable(["bufferid", "usagecount", "isdirty", "pinning_backends", "relfilenode"], rows, [0, 1, 3])
        {
            Delimiter = random.GetString(",;\t|", 1),
            IsPadded = random.Next(2) == 0,
        };
        return (table, states);
    }
}
