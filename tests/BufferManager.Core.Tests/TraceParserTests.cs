using System.IO.Compression;
using System.Text;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>In these inputs, '|' is a line end. A request reads as "first+count".</summary>
public class TraceParserTests
{
    [Theory]
    [InlineData("10 2|7 1|")]
    [InlineData("10\t2\t0\t5|7\t1\t0\t6")]
    [InlineData("10,2,read|7,1,write")]
    [InlineData("10;2;1,5|7;1;2,5")]
    [InlineData("  10   2  |\u00a07 ,\t1")]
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
    [InlineData("1;1|1,024;8", "InvalidTraceLine 2:3")]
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

    [Fact]
    public void Encoding_packing_and_chunks_change_nothing() => Gen.Select(
        Gen.Select(Gen.ULong[0, 1UL << 63], Gen.Int[1, 500]).Array[1, 40],
        Gen.OneOfConst(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32),
        Gen.Bool,
        Gen.Int[0, 2],
        Gen.Int[1, 90].Array[1, 4]).Check(
        sample =>
        {
            var (requests, encoding, marked, members, chunks) = sample;
            byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(string.Concat(requests.Select(r => $"{r.Item1} {r.Item2}\r\n")))];
            bytes = members switch { 0 => bytes, 1 => Pack(bytes), _ => [.. Pack(bytes[..3]), .. Pack(bytes[3..])] };

            Assert.Equal(string.Join(' ', requests.Select(r => $"{r.Item1}+{r.Item2}")), Read(bytes, chunks));
        });

    [Fact]
    public void Gzip_cut_off_at_any_byte_is_an_error()
    {
        byte[] packed = Pack(Bytes(string.Join('|', Enumerable.Range(1, 150).Select(i => $"{i * 7919} {i}"))));

        Assert.All(Enumerable.Range(2, packed.Length - 2), length => Assert.StartsWith("DamagedGzip ", Read(packed[..length])));
    }

    [Fact]
    public void Gzip_with_a_wrong_checksum_is_an_error()
    {
        byte[] packed = Pack(Bytes("1 2|"));
        packed[^6] ^= 1;

        Assert.StartsWith("DamagedGzip ", Read(packed));
    }

    [Fact]
    public void Any_text_gives_requests_or_our_own_error() => Gen.Char["0123456789 ,;\t\"#|||\rxB-\0\u00a0"].Array[0, 40].Check(
        text => Assert.Matches(@"^((\d+\+\d+ ?)*|[A-Za-z]+ \d+:\d+)$", Read(Bytes(new string(text)))), runs: 3000);

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n'));

    private static byte[] Pack(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress))
        {
            packer.Write(bytes);
        }

        return packed.ToArray();
    }

    private static string Read(byte[] bytes, int[] chunkSizes = null)
    {
        var requests = new List<string>();
        try
        {
            TraceParser.Read(new ChunkedStream(bytes, chunkSizes ?? [int.MaxValue]), null, request => requests.Add($"{request.FirstBlock}+{request.Count}"));
            return string.Join(' ', requests);
        }
        catch (BufferInputException error)
        {
            return $"{error.ErrorId} {error.Line}:{error.Column}";
        }
    }
}
