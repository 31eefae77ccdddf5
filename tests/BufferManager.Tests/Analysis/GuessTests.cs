using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>Layouts with no header.</summary>
public class GuessTests
{
    private const string Bytes = "0.0 0 1048576 4096 0\n1.2 0 5242880 8192 1";
    private const string Flags = "1,12\n1,9000\n0,77\n1,260\n1,41\n0,700\n1,260\n0,305";

    [Fact]
    public void Five_columns_of_whole_sectors_are_bytes_with_a_warning_unless_the_format_is_named()
    {
        var guessed = TraceReading.Of(Bytes);

        Assert.Equal(("Ioda", "256+1 1280+2, 1 warning"), (guessed.Format, guessed.ToString()));
        Assert.Matches("1 block from block 256.*-Format DiskSim", guessed.Warnings[0]);
        Assert.Equal("1280+2", TraceReading.Of(Bytes, new(TraceFormats.Named("Ioda"), Operation: Direction.Read)).ToString());
        Assert.Equal("131072+512 655360+1024", TraceReading.Of(Bytes, new(TraceFormats.Named("DiskSim"))).ToString());
    }

    [Fact]
    public void Ioda_is_not_suggested_for_rows_that_it_cannot_read()
    {
        // The last row has the flags 3, and Ioda allows only 0 and 1.
        var reading = TraceReading.Of(Bytes + "\n2.0 0 776 4096 3");

        Assert.Equal(("DiskSim", "131072+512 655360+1024 97+512"), (reading.Format, reading.ToString()));
    }

    [Theory]
    [InlineData(Bytes + "\n2.0 0 777 4096 1", "give -Format Ioda")]
    [InlineData(Flags, "12 blocks from block 1. The first column holds only 0 and 1")]
    [InlineData(Flags, "-Column @{ StartBlock = 2 }")]
    [InlineData("8192,4096\n12288,4096", "-Column @{ StartByte = 1; ByteCount = 2 }")]
    [InlineData("2 70001\n3 90001\n4 70001\n5 90001\n6 70001\n7 90001\n8 70001\n9 90001", "large for a count")]
    [InlineData("2, 150000, 0, 4096, 8192, 0\n3, 90000, 0, 4096, 16384, 0", "150,000 blocks from block 2. No other format")]
    [InlineData("8192,4096,7\n12288,4096,7", "4,096 blocks from block 8192. No other format")]
    [InlineData("1700000000001 900\n1700000000450 70", "looks like a time")]
    [InlineData("5,8,800,8,7\n1,8,800,8,7", "might fit: DiskSim.")]
    [InlineData("10 2 7 9", "Formats that might fit: Arc")]
    [InlineData("sector,sectors\n8,8", "-Column @{ StartSector = 1; SectorCount = 2 }")]
    [InlineData("lba,sectors\n8,8", "-Column @{ StartSector = 1; SectorCount = 2 }")]
    [InlineData("lba,size\n8,4096", "'size' does not say blocks. These rows can be read with -Column @{ StartSector = 1; ByteCount = 2 }.")]
    [InlineData("lba,length\n8,4096", "-Column @{ StartSector = 1; ByteCount = 2 }")]
    [InlineData("block,size\n8,3", "-Column @{ StartBlock = 1; BlockCount = 2 }")]
    [InlineData("StartBlock,Time\n100,8", "1 block from block 100")]
    public void A_guess_that_the_numbers_do_not_bear_out_has_one_warning(string text, string says) =>
        Assert.Contains(says, Assert.Single(TraceReading.Of(text).Warnings));

    [Theory]
    [InlineData("1 1023 9 8 3\n1 0 9 8 0", "DiskSim")]
    [InlineData("1 1024 9 8 3\n1 0 9 8 0", "Plain")]
    [InlineData("1 1 9 8 4\n1 1 9 8 0", "Plain")]
    [InlineData("1 1 9 0 1\n1 1 9 8 0", "Plain")]
    [InlineData("2 1 9 8 1\n1 1 9 8 0", "Plain")]
    [InlineData("0x1 1 9 8 1\n0x2 1 9 8 0", "Plain")]
    [InlineData("1000000000 9000 8 1 5\n1000863999 9000 8 0 5", "Tencent")]
    [InlineData("1000000000 9000 8 1 5\n1000864000 9000 8 0 5", "Plain")]
    [InlineData("999999999 9000 8 1 5", "Plain")]
    [InlineData("2000000000 9000 8 1 5", "Plain")]
    public void Five_numbers_are_a_format_only_within_its_bounds(string text, string format) =>
        Assert.Equal(format, TraceReading.Of(text).Format);

    [Fact]
    public void The_advice_for_a_flag_reads_the_pages() => Assert.Equal(
        "12+1 9000+1 77+1 260+1 41+1 700+1 260+1 305+1",
        TraceReading.Of(Flags, new TraceOptions().WithColumns([("StartBlock", "2")])).ToString());

    [Theory]
    [InlineData(",0,1\n0,10,2\n1,7,1")]
    [InlineData("\t0\t1\t2\t3\n0\t10\t2\t0\t0\n1\t7\t1\t0\t1")]
    [InlineData("\"\",\"Start\",\"Count\"\n\"1\",10,2\n\"2\",7,1")]
    public void The_row_numbers_of_a_data_frame_are_no_column(string text) => Assert.Equal("10+2 7+1", TraceReading.Of(text).ToString());

    [Fact]
    public void A_numbered_header_is_no_request()
    {
        TraceOptions options = new TraceOptions().WithColumns([("StartSector", "3"), ("SectorCount", "4")]);

        Assert.Equal("100+1 100+1", TraceReading.Of("\t0\t1\t2\n0\t5000\t800\t8\n1\t5001\t800\t8", options).ToString());
        Assert.Equal("0+1 7+1", TraceReading.Of(",0,1\n,7,1").ToString());
    }
}
