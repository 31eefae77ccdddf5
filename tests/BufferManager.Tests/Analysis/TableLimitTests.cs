using System.Text;
using BufferManager.Tables;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>Tables at the bounds of what is read at a time. <see cref="TraceReading.ToString"/> explains the expected text.</summary>
public class TableLimitTests
{
    /// <summary>More rows than are looked at for the layout.</summary>
    private static readonly string[] ManyRows = [.. Enumerable.Repeat("1,1", 120)];

    [Theory]
    [InlineData(0, int.MaxValue)]
    [InlineData(0, 5000)]
    [InlineData(120, int.MaxValue)]
    [InlineData(120, 5000)]
    public void A_line_may_have_64_KiB_and_no_more_wherever_it_stands_and_is_cut(int rowsAbove, int chunkSize)
    {
        TraceReading Read(int length)
        {
            string[] lines = ["StartBlock,BlockCount,Note", .. ManyRows[..rowsAbove], "7,2,".PadRight(length, 'x'), "8,1", ""];
            return TraceReading.Of(Encoding.ASCII.GetBytes(string.Join('\n', lines)), [chunkSize]);
        }

        Assert.EndsWith("7+2 8+1", Read(LineSplitter.MaxLineLength).ToString());
        Assert.Equal($"InvalidTraceLine {rowsAbove + 2}:1", Read(LineSplitter.MaxLineLength + 1).ToString());
    }

    [Fact]
    public void Quotes_that_stay_open_for_over_64_KiB_are_refused_where_they_begin()
    {
        string[] lines = ["StartBlock,Note", "1,\"open", .. Enumerable.Repeat(new string('x', 1000), 70), "closed\""];

        Assert.Equal("InvalidTraceLine 2:1", TraceReading.OfLines(lines, TraceReading.Columns("StartBlock = 1")).ToString());
    }

    [Fact]
    public void The_header_is_found_below_any_number_of_comments() =>
        Assert.Equal("10+2", TraceReading.OfLines([.. Enumerable.Repeat("# note", 250), "# BlockCount StartBlock", "2 10"]).ToString());

    [Theory]
    [InlineData(99, "1+1 7+2, 1 warning")]
    [InlineData(100, "InvalidTraceLine 101:1")]
    public void A_late_header_is_found_among_the_first_hundred_lines(int rowsAbove, string expected) =>
        Assert.EndsWith(expected, TraceReading.OfLines([.. ManyRows[..rowsAbove], "StartBlock,BlockCount", "7,2"]).ToString());

    [Fact]
    public void A_row_may_have_more_fields_than_any_before_it()
    {
        string wide = "7,2" + string.Concat(Enumerable.Repeat(",0", 80));

        Assert.EndsWith("1+1 7+2", TraceReading.OfLines([.. ManyRows, wide], new TraceOptions(TraceFormats.Plain)).ToString());
    }

    [Fact]
    public void A_frame_is_redrawn_below_the_first_hundred_lines_too()
    {
        string[] lines = ["StartBlock │ BlockCount", "───┼───", .. Enumerable.Repeat("1 │ 1", 120), "7 │ 2"];

        Assert.EndsWith("1+1 7+2", TraceReading.OfLines(lines).ToString());
    }

    [Theory]
    [InlineData("Volume StartBlock BlockCount\n------ ---------- ----------\nlongname 10 2", "10+2")]
    [InlineData("Volume StartBlock BlockCount\n------ ---------- ----------\na      10 2", "10+2")]
    [InlineData("StartBlock|BlockCount\n10|2\n(1 row)\n7", "InvalidTraceLine 4:2")]
    [InlineData("StartBlock|BlockCount\n10|2\n(1 row)\nx|1", "InvalidTraceLine 4:1")]
    [InlineData("StartBlock|BlockCount\n10|2\n(1 row)\n7|1\nTime", "InvalidTraceLine 5:1")]
    public void A_rule_or_a_footer_counts_only_where_it_fits(string text, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text).ToString());

    [Theory]
    [InlineData(12, "'c12'")]
    [InlineData(13, "'c12', ...")]
    public void A_message_lists_twelve_headings(int count, string end) =>
        Assert.EndsWith(end, ColumnName.List([.. Enumerable.Range(1, count).Select(number => $"c{number}")]));

    [Theory]
    [InlineData("a;b", "-Delimiter ';'")]
    [InlineData("a\tb", "-Delimiter \"`t\"")]
    public void A_header_that_was_not_split_gets_its_delimiter(string heading, string advice) =>
        Assert.EndsWith(advice, ColumnName.DelimiterHint([heading]));
}
