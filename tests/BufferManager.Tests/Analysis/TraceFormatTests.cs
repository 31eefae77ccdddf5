using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>Each sample reads sectors 5000 to 5007, writes 7000 to 7003, and reads the first again. '|' is a line end.</summary>
public class TraceFormatTests
{
    private const string Hash = "88b93b628d84082186026d9da044f173";

    /// <summary>The format, whether the write goes to a second volume, and the text.</summary>
    public static TheoryData<string, bool, string> Samples => new()
    {
        { "Spc", true, "0,5000,4096,r,0.000000|1,7000,2048,W,0.010000,0x123,note|0, 5000, 4096, R, 0.020000|0,1,0,w,0.03" },
        { "Msr", true, "128166385295514663,hm,0,Read,2560000,4096,2833|128166385295514878,hm,1,Write,3584000,2048,2617|1.28166E+17,hm,0,Read,2560000,4096,63820" },
        { "Msr", true, "Timestamp,Hostname,DiskNumber,Type,Offset,Size,ResponseTime|1,hm,0,Read,2560000,4096,2|2,web,0,Write,3584000,2048,2|3,hm,0,Read,2560000,4096,6" },
        { "Alibaba", true, "419,R,2560000,4096,1577808144360767|725,W,3584000,2048,1577808144360813|419,R,2560000,4096,1577808144360852" },
        { "Tencent", false, "1600000000,5000,8,0,11|1600000001,7000,4,1,11|1600000002,5000,8,0,11" },
        { "Systor", true, "Timestamp,Response,IOType,LUN,Offset,Size|1456095145.133,0.0008,R,0,2560000,4096|1456095145.2,0.001,W,2,3584000,2048|1456095146,,R,0,2560000,4096" },
        { "CloudPhysics", false, "#version,time,op,size,lbn|1,900,28,4096,5000|1,901,2a,2048,7000|1,902,88,4096,5000|1,903,35,0,0" },
        { "DiskSim", false, "13.191135 1 5000 8 1|17.8 1 7000 4 2|25 1 5000 8 3" },
        { "Fiu", true, $"1000 300 app 5000 8 R 8 0 {Hash}|2000 300 Web Content 7000 4 W 8 16 {Hash}|3000 300 app 5000 8 R 8 0 {Hash}{Hash}" },
        {
            "Blkparse", true,
            "Disk trace|Input file sda.blktrace.0 added|  8,0    2   1   0.000000000  323  Q   R 5000 + 8 [app]|  8,0    2   2   0.000001000  323  D  RA 5000 + 8 [app]|"
            + "  8,0    0   0   0.000005931    0  m   N cfq13319 alloced|  8,0    3   4   0.000031145  195  D  FN [kworker/3:1H]|"
            + "  8,16   1   9   0.331614356 4184  D   R 36 (12 00 00 00 24 00 ..) [ata_id]|  8,0    2   5   0.4  323  D  DS 9000 + 8 [fstrim]|"
            + "  8,16   2   8   0.501671798  323  D FWS 7000 + 4 (   1234) [Web Content]|  8,0    2   9   0.6  323  D   R 5000 + 8 [app]|"
            + "  8,0    2  10   0.7    0  C   R 5000 + 8 [0]|CPU2 (8,0):| Reads Queued:  1,  4KiB\t Writes Queued:  0,  0KiB||Events (8,0): 17,723 entries|Skips: 0 forward (0 -   0.0%)"
        },
        {
            "Biosnoop", true,
            "$ sudo biosnoop|TIME(s) COMM PID DISK T SECTOR BYTES LAT(ms)|0.0 db 5 sda R 5000 4096 0.3|"
            + "0.1 kworker/2:1 9    R 18446744073709551615 0 0.6|0.2 Web Content 7 sdb W 7000 2048 0.5|0.3 db 5 sda R 5000 4096 0.2|^C"
        },
        {
            "Biosnoop", false,
            "TIME(s) COMM PID DISK T SECTOR BYTES P QUE(ms) LAT(ms)|0.0 a R 5 sda RA 5000 4096 R 0.1 0.3|0.1 ? 0 sda FF 0 0 S 0 0.1|"
            + "0.2 fstrim 8 sda DS 9000 4096 R 0 0.1|0.3 db 5 sda WFSM 7000 2048 R -1.0 0.5|0.4 db 5 sda R 5000 4096 S 0.1 0.2"
        },
        { "Header", false, "Operation,StartSector,SectorCount|RA,5000,8|FN,0,0|FWFS,7000,4|RM,5000,8" },
        { "Header", false, "Operation,StartByte,ByteCount|R,0x271000,0X1000|W,0x36b000,0x800|R,0x271000,4096" },
        { "CloudPhysics", false, "version,time,op,size,lbn|1,900,0x28,4096,5000|1,901,0x2A,2048,7000|1,902,28.0,4096,5000" },
        { "Fio", true, "fio version 2 iolog|/a add|/a b add|/a open|/a read 2560000 4096|/a b write 3584000 2048|/a sync 0 0|/a syncfs 0 0|/a datasync 0 0|/a sync_file_range 0 0|/a trim 0 512|/a wait 5 0|/a read 2560000 4096|/a close" },
        { "Fio", false, "fio version 3 iolog|30 /a add|31 /a read 2560000 4096|32 /a write 3584000 2048|fio version 3 iolog|33 /a read 2560000 4096" },
        {
            "ProcessMonitor", true,
            "\ufeff\"Time of Day\",\"Process Name\",\"PID\",\"Operation\",\"Path\",\"Result\",\"Detail\"|"
            + "\"8:31:24.84 PM\",\"a.exe\",\"9\",\"ReadFile\",\"C:\\A.db\",\"SUCCESS\",\"Offset: 2,560,000, Length: 4,096, Priority: Normal\"|"
            + "\"8:31:24.85 PM\",\"a.exe\",\"9\",\"ReadFile\",\"C:\\A.db\",\"END OF FILE\",\"Offset: 9, Length: 9\"|"
            + "\"8:31:24.86 PM\",\"a.exe\",\"9\",\"RegOpenKey\",\"HKLM\",\"SUCCESS\",\"Desired Access: Read\"|"
            + "\"8:31:24.87 PM\",\"a.exe\",\"9\",\"IRP_MJ_WRITE\",\"C:\\b.db\",\"SUCCESS\",\"Offset: 3\u00a0584\u00a0000, Length: 2.048\"|"
            + "\"8:31:24.88 PM\",\"a.exe\",\"9\",\"ReadFile\",\"c:\\a.DB\",\"SUCCESS\",\"Offset: 25,60,000, Length: 4'096, I/O Flags: Non-cached, Paging I/O\""
        },
        { "Header", false, "Operation,SectorCount,StartSector|R,8,5000|write,4,7000|Read,8,5000" },
    };

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_format_is_recognised_and_read_as_when_it_is_named(string format, bool twoVolumes, string text)
    {
        var options = new TraceOptions(BlockSize: 512);
        foreach (TraceReading reading in new[] { TraceReading.Of(text, options), TraceReading.Of(text, options with { Format = TraceFormats.Named(format) }) })
        {
            Assert.Equal(($"5000+8 {(twoVolumes ? "v1:" : "")}7000+4 5000+8", format), (reading.ToString(), reading.Format));
        }

        Assert.Equal("625+1 625+1", TraceReading.Of(text, new TraceOptions(Operation: Direction.Read)).ToString());
        Assert.EndsWith("875+1", TraceReading.Of(text, new TraceOptions(Operation: Direction.Write)).ToString());
    }

    [Theory]
    [InlineData("5|6|*|5", "5+1 6+1 5+1")]
    [InlineData("5|6|7 8", "InvalidTraceLine 3:3")]
    [InlineData("0,5000,4096,r,0.0|0,5000,4096,x,0.1|0,5000,4096,w,0.2", "InvalidTraceLine 2:13")]
    [InlineData("0,5000,4096,r,0.0|0,5000,4096,w,0.2|0,5000,40", "InvalidTraceLine 3:10")]
    [InlineData("1,R,0,4096,1|1,R,0,4096,2|1,R,0,40", "InvalidTraceLine 3:9")]
    [InlineData("Timestamp,Response,IOType,LUN,Offset,Size|1,,,0,4096,4096", "1+1")]
    [InlineData("fio version 3 iolog|1 /a read 0", "InvalidTraceLine 2:12")]
    [InlineData("fio version 4 iolog|1 /a read 0 1", "InvalidTraceLine 1:1")]
    [InlineData("8,0 2 1 0.1 3 D R 5000 + 8 [a]|8,0 2 2 0.2 3 D R 5000 + 1", "InvalidTraceLine 2:27")]
    [InlineData("8,0 2 1 0.1 3 D R 5000 + 8 [a]|noise", "InvalidTraceLine 2:1")]
    [InlineData("8,0 2 1 0.1 3 G R 5000 + 8 [a]", "EmptyTrace 0:0")]
    [InlineData("Operation,StartSector,SectorCount|DS,0,8|R,8,8", "1+1 ?")]
    [InlineData("T COMM PID DISK T SECTOR BYTES LAT|0.1 a 5 sda R 8 4096 1|0.2 a 5 sda R 8 40", "InvalidTraceLine 3:9")]
    [InlineData("T COMM PID DISK T SECTOR BYTES LAT|0.1 a 5 sda R 8 4096 1|Possibly lost 3 samples|0.2 ? 0 R 0 8 1", "1+1 ? ?")]
    [InlineData("Operation,Path,Result,Detail|WriteFile,a,SUCCESS,\"Offset: -1, Length: 5\"|ReadFile,a,SUCCESS,\"Offset: 0, Length: 5\"", "0+1 ?")]
    [InlineData("Operation,Path,Result,Detail|ReadFile,a,SUCCESS,", "InvalidTraceLine 2:20")]
    [InlineData("host,R,5,1|host,W,6,1", "InvalidTraceLine 1:1")]
    public void Odd_rows_are_read_or_refused_at_their_place(string text, string expected) => Assert.Equal(expected, TraceReading.Of(text).ToString());

    [Theory]
    [InlineData("101|1e1|0x1F|80000001|1.0|FFFFFFFFFFFFFFFFFFFFFF1", "100|1e0|a|0x80|2.0")]
    public void DiskSim_flags_are_hexadecimal_of_any_length(string reads, string writes)
    {
        string text = string.Join('|', [.. reads.Split('|').Select(flags => $"1 0 8 8 {flags}"), .. writes.Split('|').Select(flags => $"1 0 16 8 {flags}")]);
        string Read(Direction wanted) => TraceReading.Of(text, new TraceOptions(TraceFormats.Named("DiskSim"), Operation: wanted)).ToString();

        Assert.Equal("1+1 1+1 1+1 1+1 1+1 1+1", Read(Direction.Read));
        Assert.Equal("2+1 2+1 2+1 2+1 2+1", Read(Direction.Write));
    }

    [Theory]
    [InlineData("version,time,op,size,lbn|1,9,28,1024,8", "StartSector=lbn ByteCount=4", "1+1")]
    [InlineData("Offset,Size|8191,2", "StartByte=offset ByteCount=Size", "1+2")]
    [InlineData("Offset,Size|8191,2", "StartByte=1 ByteCount=2", "1+2")]
    [InlineData("a,R,5,1|b,W,6,2", "Volume=1 StartBlock=3 BlockCount=4", "5+1 v1:6+2")]
    [InlineData("Disk,StartBlock,BlockCount|a,5,1|b,6,2", "Volume=Disk", "5+1 v1:6+2")]
    [InlineData("Offset,Size|1,2", "StartByte=Address", "MissingColumn 1:1")]
    [InlineData("1,2", "StartByte=3", "MissingColumn 1:1")]
    public void Columns_can_be_given(string text, string columns, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text, new TraceOptions().WithColumns(columns.Split(' ').Select(pair => (pair.Split('=')[0], pair.Split('=')[1])))).ToString());

    [Theory]
    [MemberData(nameof(Samples))]
    public void Any_mutation_gives_requests_or_our_error_and_the_same_in_any_chunks(string format, bool twoVolumes, string text) => Gen.Int.Check(seed =>
    {
        var random = new Random(seed + (twoVolumes ? 1 : 0));
        string last = text[text.LastIndexOf('|')..];
        byte[] bytes = Mutation.Of(TraceReading.Bytes(text + (random.Next(8) == 0 ? string.Concat(Enumerable.Repeat(last, 120)) : "")), random, " \n\r019,;\"#.-"u8);
        var options = new TraceOptions(random.Next(2) == 0 ? TraceFormats.Named(format) : null, Operation: (Direction)random.Next(3));

        var whole = TraceReading.Of(bytes, options: options);

        Assert.Equal(whole.ToString(), TraceReading.Of(bytes, [random.Next(1, 50)], options).ToString());
        Assert.DoesNotContain(string.Concat([whole.Error?.Message, .. whole.Warnings]), char.IsControl);
    }, runs: 200);
}
