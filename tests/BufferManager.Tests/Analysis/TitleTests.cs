namespace BufferManager.Tests;

/// <summary>The rule for what stands above the first row. <see cref="TraceReading.ToString"/> explains the expected text.</summary>
public class TitleTests
{
    [Theory]
    [InlineData("10,2,R\n20,2,W\nStartBlock,BlockCount,Operation\n40,2,R", "", "10+2 20+2 40+2, 1 warning")]
    [InlineData("10,2\n7,1\nStartBlock,BlockCount", "", "10+2 7+1, 1 warning")]
    [InlineData("W 5 abc\nR 5\nR 6", "Operation = 1; StartBlock = 2", "5+1 5+1 6+1")]
    [InlineData("10;2\n7 1\n8 1\n9 1", "", "10+2 7+1 8+1 9+1")]
    [InlineData("ReadFile,a,SUCCESS,\"Offset: 0, Length: 5\"\nOperation,Path,Result,Detail", "", "0+1, 1 warning")]
    [InlineData("2\nMy trace\nStartBlock\n1", "", "2+1 1+1, 2 warnings")]
    public void A_line_whose_roles_can_all_be_read_is_a_row(string text, string columns, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text, TraceReading.Columns(columns)).ToString());

    [Theory]
    [InlineData("x,2\nStartBlock,BlockCount\n7,1", "", "7+1, 1 warning")]
    [InlineData("Read,Lba\nR,7", "Operation = 1; StartBlock = 2", "7+1, 1 warning")]
    [InlineData("12x,4\n7,1", "", "InvalidTraceLine 1:1")]
    [InlineData("12x,4y\n7,1", "", "InvalidTraceLine 1:1")]
    [InlineData("R 0000a000\nW 00001000\nR 00001008", "Operation = 1; StartByte = 2", "InvalidTraceLine 1:3")]
    [InlineData("0000a000\n00001000", "StartByte = 1", "InvalidTraceLine 1:1")]
    [InlineData("R 5 x\nR zz y\nR 5 1\nR 6 1", "Operation = 1; StartBlock = 2", "InvalidTraceLine 2:3")]
    [InlineData("x,2,9\nStartBlock,BlockCount\n7,1", "", "7+1, 1 warning")]
    [InlineData("Run 7 of the day\n10 2\n7 1", "", "10+2 7+1, 1 warning")]
    [InlineData("10 2\nStartBlock,BlockCount\n7,1", "", "7+1, 1 warning")]
    [InlineData(
        "Rxx,a,SUCCESS,\"Offset: 0, Length: 5\",x\nOperation,Path,Result,Detail\nReadFile,a,SUCCESS,\"Offset: 0, Length: 5\"",
        "",
        "0+1, 1 warning")]
    public void One_with_only_some_is_an_error_as_the_first_row_of_a_table_with_no_header_and_else_a_warning(
        string text, string columns, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text, TraceReading.Columns(columns)).ToString());

    [Theory]
    [InlineData("2024-01-05\n10,2\n7,1", "")]
    [InlineData("2024 report\n10,2\n7,1", "")]
    [InlineData("Made in May of 2024\nSaved in June of 2024\n10 2\n7 1", "")]
    [InlineData("Made in May of 2024\nSaved in June of 2024\nR 10 2\nW 7 1", "StartBlock = 2; BlockCount = 3")]
    [InlineData("Disk trace\n10 2 0 0\n7 1 0 1", "")]
    [InlineData("Disk trace for 2024\n10 2 0 0\n7 1 0 1", "")]
    [InlineData("D,BLOCK,N\nR,10,2\nW,7,1", "Operation = 1; StartBlock = 2; BlockCount = 3")]
    [InlineData(
        "Volume StartBlock BlockCount\n------ ---------- ----------\nsda            10          2\nsda             7          1",
        "")]
    [InlineData("10 2\n7 1\n# BlockCount StartBlock", "")]
    public void One_with_none_is_a_title_or_the_header(string text, string columns) =>
        Assert.Equal("10+2 7+1", TraceReading.Of(text, TraceReading.Columns(columns)).ToString());

    [Theory]
    [InlineData("StartBlock,BlockCount\nx,y\n7,1", "InvalidTraceLine 2:1")]
    [InlineData("10,2\nfirst,count\n7,1", "InvalidTraceLine 2:1")]
    [InlineData("Offset,Size\n4096,512\nStartBlock,BlockCount\n7,1", "InvalidTraceLine 1:1")]
    public void No_title_stands_below_a_header_or_a_row_and_a_table_has_one_header(string text, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text).ToString());

    [Theory]
    [InlineData("Count,Start\nmeasured on the first disk\n9,99", "UnknownTraceHeader 1:1")]
    [InlineData("Count Start\nfirst disk\n9 99", "UnknownTraceHeader 1:1")]
    [InlineData("Start,Count\nmeasured on the first disk\n10,2", "10+2, 1 warning")]
    [InlineData("Start,Count\n12x,4\n10,2\n7,1", "InvalidTraceLine 2:1")]
    [InlineData("Disk trace\nmade last night\n10 2", "10+2")]
    public void A_note_does_not_hide_the_header_above_it(string text, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text).ToString());

    [Fact]
    public void The_names_of_piped_objects_are_a_row_if_they_can_be_read() =>
        Assert.Equal(
            "5+1 6+1",
            TraceReading.OfObjects([["a", "R", "5"], ["a", "W", "6"]], TraceReading.Columns("StartBlock = 3")).ToString());

    [Theory]
    [InlineData("Volume,Operation\n10,2,9\n7,1,9", "StartBlock = 1; BlockCount = 2")]
    [InlineData("# StartBlock comes first\n10 2\n7 1", "")]
    [InlineData("# Volume and Operation\n10 2\n7 1", "")]
    [InlineData("# BlockCount StartBlock note\n2 10 a\n1 7 b", "")]
    [InlineData("Blocks by StartBlock and BlockCount\n10 2\n7 1", "")]
    public void Names_of_roles_make_a_header_only_with_a_start_and_not_in_prose(string text, string columns) =>
        Assert.Equal("10+2 7+1", TraceReading.Of(text, TraceReading.Columns(columns)).ToString());
}
