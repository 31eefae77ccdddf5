using System.Text;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary><see cref="TraceReading.ToString"/> explains the expected text.</summary>
public class TraceTableTests
{
    [Theory]
    [InlineData("10 2\n7 1\n")]
    [InlineData("10\t2\t0\t5\n7\t1\t0\t6")]
    [InlineData("  10   2  \n\u00a07 \t1")]
    [InlineData("\"10\",\"2\"\n\"7\",\"1\"\n,\n")]
    [InlineData("# note\n\n10 2\n  # note\n\n7 1\n\u001a")]
    [InlineData("10 2\r\n7 1\r")]
    [InlineData("10 2\r7 1")]
    [InlineData("\ufeff10 2\n\ufeff7 1")]
    [InlineData("0000000000000000000010 02\n7 1")]
    [InlineData("lba blocks\n10 2\n7 1")]
    [InlineData("First block,Length\n10,2\nFirst block,Length\n7,1")]
    [InlineData("sep=;\nStartBlock;BlockCount\n10;2\n7;1")]
    [InlineData("BlockCount,StartBlock\n2,10\n1,7")]
    [InlineData("Time,\"Note\",startblock,BLOCKCOUNT\n5,\"a, b\",10,2\n6,,7,1")]
    [InlineData("Who\tStart Block\tblock_count\na b\t10\t2\n\t7\t1")]
    public void Spellings_of_one_trace_read_the_same(string text) => Assert.Equal("10+2 7+1", Read(Bytes(text)));

    [Theory]
    [InlineData("1 1\n2", "InvalidTraceLine 2:2")]
    [InlineData("1 1\nx 2", "InvalidTraceLine 2:1")]
    [InlineData("1 1\n-2 2", "InvalidTraceLine 2:1")]
    [InlineData("1 1\n2 0", "InvalidTraceLine 2:3")]
    [InlineData("1 1\n2 1.5", "InvalidTraceLine 2:3")]
    [InlineData("1,1\n2,,3", "InvalidTraceLine 2:3")]
    [InlineData("1;1\n1,024;8", "InvalidTraceLine 2:1")]
    [InlineData("1,1\n#DIV/0!,4", "InvalidTraceLine 2:1")]
    [InlineData("#N/A;4\n1;1", "InvalidTraceLine 1:1")]
    [InlineData("1O 2\n3 4", "InvalidTraceLine 1:1")]
    [InlineData("1 1\n18446744073709551616 1", "InvalidTraceLine 2:1")]
    [InlineData("1 1\n18446744073709551615 2", "InvalidTraceLine 2:22")]
    [InlineData("18446744073709551615 1\n0 16777216", "18446744073709551615+1 0+16777216")]
    [InlineData("1 1\n2 16777217", "RequestTooLarge 2:3")]
    [InlineData("1 1\n2 18446744073709551617", "RequestTooLarge 2:3")]
    [InlineData("Time,Offset,Size\n1,2,3", "UnknownTraceHeader 1:1")]
    [InlineData("BlockCount,Offset\n1,2", "UnknownTraceHeader 1:1")]
    public void Limits_and_faults_are_named_with_their_place(string text, string expected) => Assert.Equal(expected, Read(Bytes(text)));

    [Fact]
    public void A_line_without_end_is_refused() => Assert.Equal("InvalidTraceLine 1:1", Read(Bytes(new string('1', 70_000))));

    [Theory]
    [InlineData("Reads on the test volume\nExported 2024-01-05\n\nStartBlock;BlockCount\n10.0;2,0\n7.00;1")]
    [InlineData("2024 report,\nWhere,How much\nStartBlock,BlockCount\n1.0E+01,2\n7,1E+00")]
    [InlineData("My first trace\n\n10 2\n7 1")]
    [InlineData("#StartBlock,BlockCount\n10,2\n7,1")]
    [InlineData("# BlockCount StartBlock\n2 10\n1 7")]
    [InlineData("# StartBlock is first\n10 2\n7 1")]
    [InlineData("```csv\n,StartBlock,,BlockCount,\n,10,,2,\n,,,,\n,7,,1,\n```")]
    [InlineData(",10,2\n,7,1")]
    [InlineData("| StartBlock | BlockCount |\n|---|--:|\n| 10 | 2 |\n| 7 | 1 |")]
    [InlineData(" startblock | blockcount\n---+---\n  10 |  2\n   7 |  1\n(2 rows)\n\nTime: 1.2 ms")]
    [InlineData("StartBlock,BlockCount,Note\n10,2,\"two\n3,4,lines\"\n7,1,\"a \"\"b\"\"\"")]
    [InlineData("StartBlock,BlockCount\n10,2\n\ufeffStartBlock,BlockCount\n7,1")]
    [InlineData("StartBlock,Length\n10,2\n7,1")]
    [InlineData("10 2 0 0\n7 1 3 1")]
    public void Tables_as_people_save_them_read_the_same(string text) => Assert.Equal("10+2 7+1", Read(Bytes(text)));

    [Theory]
    [InlineData("10\t2\t0\t5\n7\t1\t0\t9", "column 2. The first row then asks for 2 blocks from block 10. Formats that might fit: Arc")]
    [InlineData("10,2,read\n7,1,write", "No other format")]
    [InlineData("10;2;1,5\n7;1;2,5", "-Format")]
    [InlineData("10,2,5,1,9\n7,1,5,0,9", "might fit: Tencent")]
    [InlineData("10 2\n7 ,\t1", "the layout is not known")]
    [InlineData("a,b\n10,2\n7,1", "-Column")]
    [InlineData("# count start\n10 2\n7 1", "the layout is not known")]
    [InlineData("StartBlock,BlockCount\n10,2,4\n7,1,4", "line 2: this row has more than the table's 2 fields")]
    [InlineData("StartBlock,BlockCount,Operation\n10,2,GET\n7,1,PUT", "neither a read nor a write")]
    public void What_release_1_0_0_read_on_no_evidence_is_still_read_with_one_warning(string text, string says)
    {
        var reading = TraceReading.Of(text);

        Assert.Equal("10+2 7+1, 1 warning", reading.ToString());
        Assert.Contains(says, reading.Warnings[0]);
    }

    [Theory]
    [InlineData("Count,Start\n8,100", "UnknownTraceHeader 1:1")]
    [InlineData("Offset,Size\n4096,512", "UnknownTraceHeader 1:1")]
    [InlineData("Time,Block\n1,512", "UnknownTraceHeader 1:1")]
    [InlineData("Offset\n4096", "UnknownTraceHeader 1:1")]
    [InlineData("StartBlock,EndBlock\n100,107", "MissingColumn 1:1")]
    [InlineData("StartBlock,Size,Time\n100,8,1", "MissingColumn 1:1")]
    [InlineData("StartBlock,StartBlock,BlockCount\n1,2,3", "UnknownTraceHeader 1:1")]
    [InlineData("StartBlock,Time\n100,8", "100+1, 1 warning")]
    [InlineData("Volume,StartBlock,BlockCount\n0,100,8\n1,100,8\n0.0,5,1", "100+8 volume2:100+8 5+1")]
    [InlineData("StartByte,ByteCount\n3584,1024\n4096,512\n9,0", "0+2 1+1")]
    [InlineData("StartSector,BlockCount\n15,2", "1+2")]
    [InlineData("StartBlock,SectorCount\n15,9", "15+2")]
    [InlineData("StartSector,ByteCount\n36028797018963968,1", "InvalidTraceLine 2:1")]
    [InlineData("StartByte,ByteCount\n0,18446744073709551615", "RequestTooLarge 2:3")]
    [InlineData("Volume,StartBlock\na,140737488355328", "InvalidTraceLine 2:3")]
    [InlineData("StartBlock,BlockCount,Volume\n1,1,5\n2,1", "InvalidTraceLine 3:4")]
    [InlineData("StartBlock,BlockCount,Note\n1,1,\"a\n2,1,b", "InvalidTraceLine 2:1")]
    [InlineData("1 1\n2 1\n(3 rows)", "RowCountMismatch 3:0")]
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
        Assert.Equal(expected is null ? "InvalidTraceLine 2:1" : $"{expected}+1", Read(Bytes($"StartBlock;BlockCount\n{number};1")));

    [Fact]
    public void Rows_after_the_first_hundred_read_the_same_in_any_chunks() =>
        Gen.Select(Gen.Int, Gen.Int[1, 90].Array[1, 4]).Check(sample =>
        {
            var random = new Random(sample.Item1);
            string Pick(params string[] choices) => choices[random.Next(choices.Length)];
            string delimiter = Pick(" ", ",", ";", "\t");
            string Field(long number) =>
                Pick($"{number}", $"{number}", $"{number}", $"\"{number}\"", $" {number} ", $"{number}.0", $"00{number}");
            (long First, int Count)[] requests =
                [.. Enumerable.Range(0, 150).Select(_ => (random.NextInt64(1L << 40), random.Next(1, 500)))];
            string text = string.Concat(
                requests.Select(r => Field(r.First) + delimiter + Field(r.Count) + Pick("\n", "\r\n", "\r", "\n\n", "\n# 1 1\n")));
            Encoding encoding = new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 }[random.Next(4)];

            var reading = TraceReading.Of([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], sample.Item2);

            Assert.Equal(string.Join(' ', requests.Select(r => $"{r.First}+{r.Count}")), reading.ToString());
            Assert.Equal(
                text.ReplaceLineEndings("\n").Count('\n') + 1,
                TraceReading.Of(encoding.GetBytes("\uFEFF" + text + "x"), sample.Item2).Error.Line);
        }, runs: 100);

    [Fact]
    public void More_volumes_than_the_limit_are_refused()
    {
        string rows = string.Concat(Enumerable.Range(0, Volumes.MaxCount + 1).Select(volume => $"{volume},1\n"));

        Assert.Equal($"TooManyVolumes {Volumes.MaxCount + 2}:0", Read(Bytes("Volume,StartBlock\n" + rows)));
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static string Read(byte[] bytes) => TraceReading.Of(bytes).ToString();
}
