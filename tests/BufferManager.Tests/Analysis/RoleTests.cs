using System.Text.RegularExpressions;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>What the columns of a trace may hold. <see cref="TraceReading.ToString"/> explains the expected text.</summary>
public class RoleTests
{
    [Theory]
    [InlineData("Operation,StartByte,ByteCount\ndiscard,0,1048576\nTRIM,0,4096\nT,0,4096\nread,0,4096", "0+1, 1 warning")]
    [InlineData("Volume,StartBlock\n0100,5\n01E2,5\n100.0,5", "5+1 volume2:5+1 5+1")]
    [InlineData("StartBlock,Operation,BlockCount\n1,R,1\n2,7,R,1", "InvalidTraceLine 3:5")]
    [InlineData("Who Operation Device StartSector ByteCount\na R 8,0 8 512\nWeb Content R 8,0 16 512", "InvalidTraceLine 3:5")]
    [InlineData("Who Operation Device StartSector ByteCount\na R 8,0 8 512\nWeb Content R 8,0 0 512", "InvalidTraceLine 3:5")]
    public void Operations_and_volumes_are_read_or_refused(string text, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text).ToString());

    [Fact]
    public void Codes_of_up_to_eight_characters_are_told_apart_and_a_longer_one_is_not_cut()
    {
        string[] codes = ["abcdefg", "abcdefgh", "abcdefgx", "xbcdefgh", "xabcdefgh"];

        Assert.Distinct(codes.Select(OperationCodes.Pack));
        Assert.Equal(OperationCodes.Pack("abcdefgh"), OperationCodes.Pack("ABCDEFGH"));
    }

    [Theory]
    [InlineData("t TRUE y Yes 1 1.0", "Write")]
    [InlineData("f False N no 0 0.0", "Read")]
    public void IsWrite_is_a_truth_value(string spellings, string operation)
    {
        string[] lines = ["StartBlock,IsWrite", .. spellings.Split(' ').Select(spelling => $"5,{spelling}")];

        Assert.Equal("5+1 5+1 5+1 5+1 5+1 5+1", TraceReading.OfLines(lines, TraceOptions.Parse("", 512, operation)).ToString());
    }

    [Theory]
    [InlineData("ff\n0x10\n10", "", "255+1 16+1 16+1")]
    [InlineData("ff 10\n1e2 1", "", "255+10 482+1")]
    [InlineData("R 0000a000\nW 00001000", "Operation = 1; StartByte = 2", "10+1 1+1")]
    [InlineData("10 1\n10 a", "", "InvalidTraceLine 2:4")]
    [InlineData("10 1\n1g 1", "", "InvalidTraceLine 2:1")]
    public void Only_starts_are_hexadecimal(string text, string columns, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text, TraceReading.Columns(columns) with { Hexadecimal = true }).ToString());

    [Theory]
    [InlineData("0000a000")]
    [InlineData("000054e6")]
    public void A_start_that_is_hexadecimal_is_blamed_on_nothing_else(string start) =>
        Assert.EndsWith(
            "fits 64 bits. If the addresses are hexadecimal, give -Hexadecimal.",
            TraceReading.Of($"StartByte\n{start}").Error.Message);

    [Theory]
    [InlineData("W 27\nR 4", "Operation = 1; StartBlock = 2", "27+1 4+1")]
    [InlineData("R 100 8\nW 7 1", "Operation = 1; StartBlock = 2; BlockCount = 3", "100+8 7+1")]
    [InlineData("0041f7a0 R\n00001000 W", "StartByte = 1; Operation = 2", "1055+1 1+1")]
    [InlineData("R 0000a000\nW 00001000", "Operation = 1; StartByte = 2", "10+1 1+1")]
    [InlineData("R bfffa000\nW bfffb000", "Operation = 1; StartByte = 2", "786426+1 786427+1")]
    [InlineData("Time,Offset,Size,Kind\n1,8191,2,read", "StartByte = 2; ByteCount = 3; Operation = 4", "1+2")]
    [InlineData("Volume,lba,bytes\na,8,512\nb,8,512", "Volume = 1; StartSector = 2; ByteCount = 3", "1+1 volume2:1+1")]
    [InlineData("Count,Start\n8,100", "BlockCount = 1; StartBlock = 2", "100+8")]
    public void A_refusal_offers_columns_that_work(string text, string columns, string expected)
    {
        Match offer = Regex.Match(TraceReading.Of(text).Error.Message, @"-Column @\{ (?<columns>.+) \}(?<hexadecimal> -Hexadecimal)?\.$");
        TraceOptions offered =
            TraceReading.Columns(offer.Groups["columns"].Value) with { Hexadecimal = offer.Groups["hexadecimal"].Success };

        Assert.Equal(columns, offer.Groups["columns"].Value);
        Assert.Equal(expected, TraceReading.Of(text, offered).ToString());
    }

    [Theory]
    [InlineData("StartBlock,EndBlock\n100,107")]
    [InlineData("R 1 2 3\nW 4 5 6")]
    [InlineData("R x\nW y")]
    [InlineData("A\t4\n1\t9\n-1\t6")]
    [InlineData("Operation,StartBlock,BlockCount\nR,NaN,2\nW,5,3")]
    [InlineData("R 5 0\nW 6 0")]
    [InlineData("StartBlock,Operation\n5,R\n-1,W")]
    public void A_refusal_offers_none_where_the_rows_show_none(string text) =>
        Assert.DoesNotMatch(@"@\{ \w+ = \d|-Hexadecimal", TraceReading.Of(text).Error.Message);

    [Fact]
    public void Ten_million_lines_with_no_request_are_refused()
    {
        var reading = TraceReading.Of(new string('\n', 11_000_000) + "1 1");

        Assert.Equal("EmptyTrace", reading.Error.ErrorId);
        Assert.InRange(reading.Error.Line, 10_000_000, 11_000_000);
    }
}
