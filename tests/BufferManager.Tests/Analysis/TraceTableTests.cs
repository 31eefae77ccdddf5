using System.Text;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>In these inputs, '|' is a line end. <see cref="TraceReading.ToString"/> explains the expected text.</summary>
public class TraceTableTests
{
    [Theory]
    [InlineData("10 2|7 1|")]
    [InlineData("10\t2\t0\t5|7\t1\t0\t6")]
    [InlineData("  10   2  |\u00a07 \t1")]
    [InlineData("\"10\",\"2\"|\"7\",\"1\"|,|")]
    [InlineData("# note||10 2|  # note||7 1|\u001a")]
    [InlineData("10 2\r|7 1\r")]
    [InlineData("10 2\r7 1")]
    [InlineData("\ufeff10 2|\ufeff7 1")]
    [InlineData("0000000000000000000010 02|7 1")]
    [InlineData("lba sectors|10 2|7 1")]
    [InlineData("First block,Length|10,2|First block,Length|7,1")]
    [InlineData("sep=;|StartBlock;BlockCount|10;2|7;1")]
    [InlineData("BlockCount,StartBlock|2,10|1,7")]
    [InlineData("Time,\"Note\",startblock,BLOCKCOUNT|5,\"a, b\",10,2|6,,7,1")]
    [InlineData("Who\tStart Block\tblock_count|a b\t10\t2|\t7\t1")]
    public void Spellings_of_one_trace_read_the_same(string text) => Assert.Equal("10+2 7+1", Read(Bytes(text)));

    [Theory]
    [InlineData("1 1|2", "InvalidTraceLine 2:2")]
    [InlineData("1 1|x 2", "InvalidTraceLine 2:1")]
    [InlineData("1 1|-2 2", "InvalidTraceLine 2:1")]
    [InlineData("1 1|2 0", "InvalidTraceLine 2:3")]
    [InlineData("1 1|2 1.5", "InvalidTraceLine 2:3")]
    [InlineData("1 1|2,,3", "InvalidTraceLine 2:3")]
    [InlineData("1;1|1,024;8", "InvalidTraceLine 2:1")]
    [InlineData("1,1|#DIV/0!,4", "InvalidTraceLine 2:1")]
    [InlineData("#N/A;4|1;1", "InvalidTraceLine 1:1")]
    [InlineData("1O 2|3 4", "InvalidTraceLine 1:1")]
    [InlineData("1 1|18446744073709551616 1", "InvalidTraceLine 2:1")]
    [InlineData("1 1|18446744073709551615 2", "InvalidTraceLine 2:22")]
    [InlineData("18446744073709551615 1|0 16777216", "18446744073709551615+1 0+16777216")]
    [InlineData("1 1|2 16777217", "RequestTooLarge 2:3")]
    [InlineData("1 1|2 18446744073709551617", "RequestTooLarge 2:3")]
    [InlineData("Time,Offset,Size|1,2,3", "UnknownTraceHeader 1:1")]
    [InlineData("BlockCount,Offset|1,2", "UnknownTraceHeader 1:1")]
    public void Limits_and_faults_are_named_with_their_place(string text, string expected) => Assert.Equal(expected, Read(Bytes(text)));

    [Fact]
    public void A_line_without_end_is_refused() => Assert.Equal("InvalidTraceLine 1:1", Read(Bytes(new string('1', 70_000))));

    [Theory]
    [InlineData("Reads on the test volume|Exported 2024-01-05||StartBlock;BlockCount|10.0;2,0|7.00;1")]
    [InlineData("2024 report,|Where,How much|StartBlock,BlockCount|1.0E+01,2|7,1E+00")]
    [InlineData("My first trace||10 2|7 1")]
    [InlineData("#StartBlock,BlockCount|10,2|7,1")]
    [InlineData("# BlockCount StartBlock|2 10|1 7")]
    [InlineData("# StartBlock is first|10 2|7 1")]
    [InlineData("```csv|,StartBlock,,BlockCount,|,10,,2,|,,,,|,7,,1,|```")]
    [InlineData(",10,2|,7,1")]
    [InlineData("! StartBlock ! BlockCount !|!---!--:!|! 10 ! 2 !|! 7 ! 1 !")]
    [InlineData(" startblock ! blockcount|---+---|  10 !  2|   7 !  1|(2 rows)||Time: 1.2 ms")]
    [InlineData("StartBlock,BlockCount,Note|10,2,\"two|3,4,lines\"|7,1,\"a \"\"b\"\"\"")]
    [InlineData("StartBlock,BlockCount|10,2|\ufeffStartBlock,BlockCount|7,1")]
    [InlineData("StartBlock,Length|10,2|7,1")]
    [InlineData("10 2 0 0|7 1 3 1")]
    public void Tables_as_people_save_them_read_the_same(string text) => Assert.Equal("10+2 7+1", Read(Bytes(text)));

    [Theory]
    [InlineData("10\t2\t0\t5|7\t1\t0\t9", "column 2. The first row then asks for 2 blocks from block 10. Formats that might fit: Arc")]
    [InlineData("10,2,read|7,1,write", "No other format")]
    [InlineData("10;2;1,5|7;1;2,5", "-Format")]
    [InlineData("10,2,5,1,9|7,1,5,0,9", "might fit: Tencent")]
    [InlineData("10 2|7 ,\t1", "the layout is not known")]
    [InlineData("a,b|10,2|7,1", "-Column")]
    [InlineData("# count start|10 2|7 1", "the layout is not known")]
    [InlineData("StartBlock,BlockCount|10,2,4|7,1,4", "line 2: this row has more than the table's 2 fields")]
    [InlineData("StartBlock,BlockCount,Operation|10,2,GET|7,1,PUT", "neither a read nor a write")]
    public void What_release_1_0_0_read_on_no_evidence_is_still_read_with_one_warning(string text, string says)
    {
        var reading = TraceReading.Of(text);

        Assert.Equal("10+2 7+1 ?", reading.ToString());
        Assert.Contains(says, reading.Warnings[0]);
    }

    [Theory]
    [InlineData("Count,Start|8,100", "UnknownTraceHeader 1:1")]
    [InlineData("Offset,Size|4096,512", "UnknownTraceHeader 1:1")]
    [InlineData("Time,Block|1,512", "UnknownTraceHeader 1:1")]
    [InlineData("Offset|4096", "UnknownTraceHeader 1:1")]
    [InlineData("StartBlock,EndBlock|100,107", "MissingColumn 1:1")]
    [InlineData("StartBlock,Size,Time|100,8,1", "MissingColumn 1:1")]
    [InlineData("StartBlock,StartBlock,BlockCount|1,2,3", "UnknownTraceHeader 1:1")]
    [InlineData("StartBlock,Time|100,8", "100+1 ?")]
    [InlineData("Volume,StartBlock,BlockCount|0,100,8|1,100,8|0.0,5,1", "100+8 v1:100+8 5+1")]
    [InlineData("StartByte,ByteCount|3584,1024|4096,512|9,0", "0+2 1+1")]
    [InlineData("StartSector,BlockCount|15,2", "1+2")]
    [InlineData("StartBlock,SectorCount|15,9", "15+2")]
    [InlineData("StartSector,ByteCount|36028797018963968,1", "InvalidTraceLine 2:1")]
    [InlineData("StartByte,ByteCount|0,18446744073709551615", "RequestTooLarge 2:3")]
    [InlineData("Volume,StartBlock|a,140737488355328", "InvalidTraceLine 2:3")]
    [InlineData("StartBlock,BlockCount,Volume|1,1,5|2,1", "InvalidTraceLine 3:4")]
    [InlineData("StartBlock,BlockCount,Note|1,1,\"a|2,1,b", "InvalidTraceLine 2:1")]
    [InlineData("1,1|StartBlock,BlockCount|2,1", "InvalidTraceLine 2:1")]
    [InlineData("1 1|2 1|(3 rows)", "RowCountMismatch 3:0")]
    public void A_header_is_followed_or_refused(string text, string expected) => Assert.Equal(expected, Read(Bytes(text)));

    [Theory]
    [InlineData("12.0", "12")]
    [InlineData("1.2E+01", "12")]
    [InlineData("1.200000e+03", "1200")]
    [InlineData("1e+05", "100000")]
    [InlineData("1 234", "1234")]
    [InlineData("1.234.567", "1234567")]
    [InlineData("1.23457E+15", null)]
    [InlineData("1E+15", null)]
    [InlineData("3.21E+03", null)]
    [InlineData("1.000", null)]
    [InlineData("1,024", null)]
    [InlineData("1.5", null)]
    [InlineData("1.25E+01", null)]
    [InlineData("\uff11", null)]
    public void A_written_number_is_read_only_if_it_can_be_no_other(string number, string expected) =>
        Assert.Equal(expected is null ? "InvalidTraceLine 2:1" : $"{expected}+1", Read(Bytes($"StartBlock;BlockCount|{number};1")));

    [Fact]
    public void Rows_after_the_first_hundred_read_the_same_in_any_chunks() => Gen.Select(Gen.Int, Gen.Int[1, 90].Array[1, 4]).Check(sample =>
    {
        var random = new Random(sample.Item1);
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string delimiter = Pick(" ", ",", ";", "\t");
        string Field(long number) => Pick($"{number}", $"{number}", $"{number}", $"\"{number}\"", $" {number} ", $"{number}.0", $"00{number}");
        (long First, int Count)[] requests = [.. Enumerable.Range(0, 150).Select(_ => (random.NextInt64(1L << 40), random.Next(1, 500)))];
        string text = string.Concat(requests.Select(r => Field(r.First) + delimiter + Field(r.Count) + Pick("\n", "\r\n", "\r", "\n\n", "\n# 1 1\n")));
        Encoding encoding = new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 }[random.Next(4)];

        var reading = TraceReading.Of([.. random.Next(2) == 0 ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)], sample.Item2);

        Assert.Equal(string.Join(' ', requests.Select(r => $"{r.First}+{r.Count}")), reading.ToString());
        Assert.Equal(text.ReplaceLineEndings("\n").Count('\n') + 1, TraceReading.Of(encoding.GetBytes(text + "x"), sample.Item2).Error.Line);
    }, runs: 100);

    [Fact]
    public void More_volumes_than_the_limit_are_refused()
    {
        string rows = string.Concat(Enumerable.Range(0, Volumes.MaxCount + 1).Select(volume => $"{volume},1|"));

        Assert.Equal($"TooManyVolumes {Volumes.MaxCount + 2}:0", Read(Bytes("Volume,StartBlock|" + rows)));
    }

    [Fact]
    public void Any_text_gives_requests_or_our_own_error() => Gen.Char["0123456789 ,;\t\"#|||\rxB-\0\u00a0"].Array[0, 40].Check(
        text => Assert.Matches(@"^([v\d:+? ]+|[A-Za-z]+ \d+:\d+)$", Read(Bytes(new string(text)))), runs: 3000);

    private static byte[] Bytes(string text) => TraceReading.Bytes(text);

    private static string Read(byte[] bytes) => TraceReading.Of(bytes).ToString();
}
