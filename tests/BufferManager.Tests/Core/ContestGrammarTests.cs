namespace BufferManager.Tests;

/// <summary>In these inputs, '|' is a line end. <see cref="Reading.Events"/> explains the expected text.</summary>
public class ContestGrammarTests
{
    [Theory]
    [InlineData("3 2|1*3", "1 2 1*3")]
    [InlineData("2||3 2|123||1 1|*|", "1 2 123, 2 1 *")]
    [InlineData("Title|# note|1|3 2|1|# note||23", "1 2 123")]
    [InlineData("1|3 2|123|2|1 1|4|1 1|5", "1 2 123, 2 1 4, 3 1 5")]
    [InlineData("3 2|123|Next file|1|1 1|4|1 1|5", "1 2 123, warning, 2 1 4, 3 1 5, warning")]
    [InlineData("3 2|123|\u001a\ufeff1 1|4", "1 2 123, 2 1 4")]
    [InlineData("0|1 1|4", "1 1 4, warning")]
    [InlineData("003 2147483647|123", "1 2147483647 123")]
    public void Good_input_gives_its_cases(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("", "0 NoCase 0:0")]
    [InlineData("0", "0 NoCase 0:0")]
    [InlineData("input.txt", "0 NoCase 1:1")]
    [InlineData("./input.txt|./b.txt", "0 NoCase 1:1")]
    [InlineData("01.in|02.in", "0 NoCase 1:1")]
    [InlineData("/data/set 1/a.txt", "0 NoCase 1:1")]
    [InlineData("PK\u0003\u0004|3 1|123", "0 NoCase 1:1")]
    [InlineData("2", "1 TooFewCases 1:1")]
    [InlineData("3|1 1|4", "1 1 4, 2 TooFewCases 1:1")]
    [InlineData("2.5|1 1|4", "0 InvalidCaseCount 1:1, warning, 1 1 4")]
    [InlineData("21657452160918534777|0982", "0 InvalidCaseCount 1:1")]
    [InlineData("Title|=====|1|1 1|4", "1 InvalidHeader 2:1, warning, 1 1 4")]
    [InlineData("1 1|4|END", "1 1 4, 0 InvalidHeader 3:1")]
    [InlineData("2|1 1|4|Case 2:|1 1|5", "1 1 4, 2 InvalidHeader 4:1, warning, 2 1 5")]
    [InlineData("3 x", "1 InvalidHeader 1:3")]
    [InlineData("3 1|123|4", "1 TooManyStates 3:1")]
    [InlineData("3 1|123||45|67", "1 TooManyStates 4:1")]
    [InlineData("2 1||12|*x", "1 TooManyStates 4:1")]
    [InlineData("2 1|12||*x", "1 1 12, 2 InvalidHeader 4:1")]
    [InlineData("3 1|12", "1 TooFewStates 2:1")]
    [InlineData("8 1|12*4 5678", "1 SpaceInStates 2:5")]
    [InlineData("3x 1|123", "1 InvalidHeader 1:1")]
    [InlineData("268435456 1|0123456789", "1 TooFewStates 2:1")]
    public void A_fault_gives_one_error_at_its_place(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("5 1|123", "TooFewStates")]
    [InlineData("5 1", "TooFewStates")]
    [InlineData("3 1|1234", "TooManyStates")]
    [InlineData("3 1|123|4", "TooManyStates")]
    [InlineData("3 1|123|**", "TooManyStates")]
    [InlineData("4 1|12x4", "InvalidState")]
    [InlineData("6 1|12|x4|56", "InvalidState")]
    [InlineData("4 1|12\u00004", "InvalidState")]
    [InlineData("4 1|1 2 3 4", "SpaceInStates")]
    [InlineData("4 1|1*\u001a34", "SpaceInStates")]
    [InlineData("4 1|1* 34", "SpaceInStates")]
    [InlineData("8 1|1234 5678", "TooFewStates")]
    [InlineData("8 1|1234 678", "TooFewStates")]
    [InlineData("8 1|0000 0000", "TooFewStates")]
    [InlineData("12 1|1234 5678|9012", "TooFewStates")]
    [InlineData("16 1|1234 5678|1234 5678", "TooFewStates")]
    [InlineData("24 1|123456789012 123456789012", "SpaceInStates")]
    [InlineData("0 1", "InvalidBufferCount")]
    [InlineData("-3 1|123", "InvalidBufferCount")]
    [InlineData("2.5 1|123", "InvalidBufferCount")]
    [InlineData("1e1 1|123", "InvalidBufferCount")]
    [InlineData("268435457 1|123", "InvalidBufferCount")]
    [InlineData("18446744073709551619 1|123", "InvalidBufferCount")]
    [InlineData("3 0|123", "InvalidBlockCount")]
    [InlineData("3 -1|123", "InvalidBlockCount")]
    [InlineData("3 2147483648|123", "InvalidBlockCount")]
    [InlineData("3 x|123", "InvalidHeader")]
    [InlineData("x 1|123", "InvalidHeader")]
    [InlineData("3,1|123", "InvalidHeader")]
    [InlineData("3 1 1|123", "InvalidHeader")]
    public void A_bad_case_costs_only_itself_and_outside_blocks_a_warning_follows(string badCase, string id)
    {
        List<string> inBlocks = Reading.Of(Lines($"3||1 1|7||{badCase}||2 1|89|")).Events;
        Reading packed = Reading.Of(Lines($"3|1 1|7|{badCase}|2 1|89|"));

        Assert.Equal(["1 1 7", $"2 {id}", "3 1 89"],
            inBlocks.Select(text => text.Contains(':') ? text[..text.LastIndexOf(' ')] : text));
        Assert.StartsWith($"1 1 7, 2 {id} ", packed.ToString());
        Assert.Matches(@", warning, \d 1 89", packed.ToString());
    }

    [Fact]
    public void Short_cases_in_a_row_are_each_reported() =>
        AssertReads("5 1|123|5 1|123|1 1|4", "1 TooFewStates 3:1, 2 TooFewStates 5:1, warning, 3 1 4");

    [Theory]
    [InlineData("3 1|123|", "1 1 123")]
    [InlineData("2\r|\r|1 1\r|4\r|\r|1 2\r|5\r|", "1 1 4, 2 2 5")]
    [InlineData("3 1|123", "1 NotContestLayout 2:4")]
    [InlineData("3 1\r123\r", "1 NotContestLayout 1:4")]
    [InlineData("3 1|123\r|", "1 NotContestLayout 2:4")]
    [InlineData("\ufeff3 1|123|", "1 NotContestLayout 1:1")]
    [InlineData("3  1|123|", "1 NotContestLayout 1:3")]
    [InlineData("3\t1|123|", "1 NotContestLayout 1:2")]
    [InlineData("3 1 |123|", "1 NotContestLayout 1:4")]
    [InlineData("3 1|123 |", "1 NotContestLayout 2:4")]
    [InlineData("03 1|123|", "1 NotContestLayout 1:1")]
    [InlineData("3 1|12|3|", "1 NotContestLayout 2:3")]
    [InlineData("3 1||123|", "1 NotContestLayout 2:1")]
    [InlineData("|3 1|123|", "1 NotContestLayout 1:1")]
    [InlineData("Title|3 1|123|", "1 NotContestLayout 1:1")]
    [InlineData("1||1 1|4||", "1 1 4, 0 NotContestLayout 5:1")]
    [InlineData("1 1|4|# end|", "1 1 4, 0 NotContestLayout 3:1")]
    [InlineData("1 1|4|1 1|5|", "1 1 4, 2 NotContestLayout 3:1")]
    [InlineData("1||1 1|4||1 1|5|", "1 1 4, 2 NotContestLayout 6:1")]
    [InlineData("2|1 1|4||1 1|5|", "1 NotContestLayout 2:1, 2 1 5")]
    [InlineData("2||1 1|4|||1 1|5|", "1 1 4, 2 NotContestLayout 6:1")]
    [InlineData("1 10000|4|", "1 10000 4")]
    [InlineData("1 10001|4|", "1 OutsideContestBounds 1:3")]
    [InlineData("2||2 1|x4||1 1|5|", "1 InvalidState 4:1, 2 1 5")]
    public void Strict_takes_only_the_exact_layout(string text, string expected) =>
        Assert.Equal(expected, Reading.Of(Lines(text), strict: true).ToString());

    [Theory]
    [InlineData(" R|xR|xR| R| R| R", "1 InvalidState 3:1")]
    [InlineData(" R|7R|7R| R| R| R", "1 TooManyStates 7:40")]
    [InlineData(" R||R||R| R| R| Rx", "1 InvalidState 9:42")]
    public void What_stands_in_the_place_of_an_indent_is_read(string rows, string expected) =>
        AssertReads("240 1|" + rows.Replace("R", new string('5', 40)) + "|", expected);

    [Fact]
    public void Strict_takes_the_kind_of_line_end_from_the_first_line_even_if_that_is_refused() =>
        Assert.Equal(
            "1 NotContestLayout 1:1, 2 NotContestLayout 5:1",
            Reading.Of(" 2\r\n\n1 1\n4\n\n1 1\n5\n", strict: true).ToString());

    [Fact]
    public void A_message_quotes_little_and_escapes_control_characters()
    {
        string message = Reading.Of("1\n3 \u001b[2J\u202e" + new string('x', 5000)).Messages[0];

        Assert.Equal(
            @"piped text, line 2, column 3, case 1: found '3 \u001B[2J\u202E" + new string('x', 33)
                + "...'; expected a line 'N K' with two whole numbers.",
            message);
    }

    [Fact]
    public void Memory_follows_the_data_and_not_the_header()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();

        Reading.Of("268435456 1\n" + new string('1', 40_000));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    private static string Lines(string text) => text.Replace('|', '\n');

    private static void AssertReads(string text, string expected)
    {
        Assert.Equal(expected, Reading.Of(Lines(text)).ToString());
        Assert.Equal(expected, Reading.OfLines(text.Split('|')).ToString());
    }
}
