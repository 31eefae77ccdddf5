using System.Text;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>Each sample reads sectors 5000 to 5007, writes 7000 to 7003, and reads the first again.</summary>
public class TraceFormatTests
{
    private const string Hash = "88b93b628d84082186026d9da044f173";

    /// <summary>The format, whether the write goes to a second volume, and the text.</summary>
    public static TheoryData<string, bool, string> Samples => new()
    {
        { "Spc", true, "0,5000,4096,r,0.000000\n1,7000,2048,W,0.010000,0x123,note\n0, 5000, 4096, R, 0.020000\n0,1,0,w,0.03" },
        { "Msr", true,
            "128166385295514663,hm,0,Read,2560000,4096,2833\n128166385295514878,hm,1,Write,3584000,2048,2617\n"
            + "1.28166E+17,hm,0,Read,2560000,4096,63820" },
        { "Msr", true, "Timestamp,Hostname,DiskNumber,Type,Offset,Size,ResponseTime\n1,hm,0,Read,2560000,4096,2\n"
            + "2,web,0,Write,3584000,2048,2\n3,hm,0,Read,2560000,4096,6" },
        { "Alibaba", true,
            "419,R,2560000,4096,1577808144360767\n725,W,3584000,2048,1577808144360813\n419,R,2560000,4096,1577808144360852" },
        { "Tencent", false, "1600000000,5000,8,0,11\n1600000001,7000,4,1,11\n1600000002,5000,8,0,11" },
        { "Systor", true, "Timestamp,Response,IOType,LUN,Offset,Size\n1456095145.133,0.0008,R,0,2560000,4096\n"
            + "1456095145.2,0.001,W,2,3584000,2048\n1456095146,,R,0,2560000,4096" },
        { "CloudPhysics", false, "#version,time,op,size,lbn\n1,900,28,4096,5000\n1,901,2a,2048,7000\n1,902,88,4096,5000\n1,903,35,0,0" },
        { "DiskSim", false, "13.191135 1 5000 8 1\n17.8 1 7000 4 2\n25 1 5000 8 3" },
        { "Fiu", true,
            $"1000 300 app 5000 8 R 8 0 {Hash}\n2000 300 Web Content 7000 4 W 8 16 {Hash}\n3000 300 app 5000 8 R 8 0 {Hash}{Hash}" },
        {
            "Blkparse", true,
            "Disk trace\nInput file sda.blktrace.0 added\n  8,0    2   1   0.000000000  323  Q   R 5000 + 8 [app]\n"
            + "  8,0    2   2   0.000001000  323  D  RA 5000 + 8 [app]\n"
            + "  8,0    0   0   0.000005931    0  m   N cfq13319 alloced\n  8,0    3   4   0.000031145  195  D  FN [kworker/3:1H]\n"
            + "  8,16   1   9   0.331614356 4184  D   R 36 (12 00 00 00 24 00 ..) [ata_id]\n"
            + "  8,0    2   5   0.4  323  D  DS 9000 + 8 [fstrim]\n"
            + "  8,16   2   8   0.501671798  323  D FWS 7000 + 4 (   1234) [Web Content]\n  8,0    2   9   0.6  323  D   R 5000 + 8 [app]\n"
            + "  8,0    2  10   0.7    0  C   R 5000 + 8 [0]\nCPU2 (8,0):\n Reads Queued:  1,  4KiB\t Writes Queued:  0,  0KiB\n\n"
            + "Events (8,0): 17,723 entries\nSkips: 0 forward (0 -   0.0%)"
        },
        {
            "Biosnoop", true,
            "$ sudo biosnoop\nTIME(s) COMM PID DISK T SECTOR BYTES LAT(ms)\n0.0 db 5 sda R 5000 4096 0.3\n"
            + "0.1 kworker/2:1 9    R 18446744073709551615 0 0.6\n0.2 Web Content 7 sdb W 7000 2048 0.5\n0.3 db 5 sda R 5000 4096 0.2\n^C"
        },
        {
            "Biosnoop", false,
            "TIME(s) COMM PID DISK T SECTOR BYTES P QUE(ms) LAT(ms)\n0.0 a R 5 sda RA 5000 4096 R 0.1 0.3\n0.1 ? 0 sda FF 0 0 S 0 0.1\n"
            + "0.2 fstrim 8 sda DS 9000 4096 R 0 0.1\n0.3 db 5 sda WFSM 7000 2048 R -1.0 0.5\n0.4 db 5 sda R 5000 4096 S 0.1 0.2"
        },
        { "Header", false, "Operation,StartSector,SectorCount\nRA,5000,8\nFN,0,0\nFWFS,7000,4\nRM,5000,8" },
        { "Header", false, "Operation,StartByte,ByteCount\nR,0x271000,0X1000\nW,0x36b000,0x800\nR,0x271000,4096" },
        { "CloudPhysics", false, "version,time,op,size,lbn\n1,900,0x28,4096,5000\n1,901,0x2A,2048,7000\n1,902,28.0,4096,5000" },
        { "Fio", true, "fio version 2 iolog\n/a add\n/a b add\n/a open\n/a read 2560000 4096\n/a b write 3584000 2048\n/a sync 0 0\n"
            + "/a syncfs 0 0\n/a datasync 0 0\n/a sync_file_range 0 0\n/a trim 0 512\n/a wait 5 0\n/a read 2560000 4096\n/a close" },
        { "Fio", false,
            "fio version 3 iolog\n30 /a add\n31 /a read 2560000 4096\n32 /a write 3584000 2048\n"
            + "fio version 3 iolog\n33 /a read 2560000 4096" },
        {
            "ProcessMonitor", true,
            "\ufeff\"Time of Day\",\"Process Name\",\"PID\",\"Operation\",\"Path\",\"Result\",\"Detail\"\n"
            + "\"8:31:24.84 PM\",\"a.exe\",\"9\",\"ReadFile\",\"C:\\A.db\",\"SUCCESS\","
            + "\"Offset: 2,560,000, Length: 4,096, Priority: Normal\"\n"
            + "\"8:31:24.85 PM\",\"a.exe\",\"9\",\"ReadFile\",\"C:\\A.db\",\"END OF FILE\",\"Offset: 9, Length: 9\"\n"
            + "\"8:31:24.86 PM\",\"a.exe\",\"9\",\"RegOpenKey\",\"HKLM\",\"SUCCESS\",\"Desired Access: Read\"\n"
            + "\"8:31:24.87 PM\",\"a.exe\",\"9\",\"IRP_MJ_WRITE\",\"C:\\b.db\",\"SUCCESS\",\"Offset: 3\u00a0584\u00a0000, Length: 2.048\"\n"
            + "\"8:31:24.88 PM\",\"a.exe\",\"9\",\"ReadFile\",\"c:\\a.DB\",\"SUCCESS\","
            + "\"Offset: 25,60,000, Length: 4'096, I/O Flags: Non-cached\""
        },
        { "Header", false, "Operation,SectorCount,StartSector\nR,8,5000\nwrite,4,7000\nRead,8,5000" },
    };

    [Theory]
    [InlineData("program paging program paging", "0+1 2+1, 1 warning")]
    [InlineData("paging paging program", "2+1, 1 warning")]
    [InlineData("paging program", "1+1, 1 warning")]
    [InlineData("paging paging", "0+1 1+1")]
    [InlineData("program program", "0+1 1+1")]
    public void Paging_rows_of_Process_Monitor_count_only_if_there_are_no_others(string kinds, string expected)
    {
        IEnumerable<string> rows = kinds.Split(' ').Select((kind, block) =>
            $"ReadFile,a.db,SUCCESS,\"Offset: {block * 512}, Length: 512{(kind == "paging" ? ", I/O Flags: Paging I/O" : "")}\"");

        var reading = TraceReading.OfLines(["Operation,Path,Result,Detail", .. rows], new TraceOptions(BlockSize: 512));

        Assert.Equal(expected, reading.ToString());
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_format_is_recognised_and_read_as_when_it_is_named(string format, bool twoVolumes, string text)
    {
        var options = new TraceOptions(BlockSize: 512);
        TraceOptions named = options with { Format = TraceFormats.Named(format) };
        foreach (TraceReading reading in new[] { TraceReading.Of(text, options), TraceReading.Of(text, named) })
        {
            Assert.Equal(($"5000+8 {(twoVolumes ? "volume2:" : "")}7000+4 5000+8", format), (reading.ToString(), reading.Format));
        }

        Assert.Equal("625+1 625+1", TraceReading.Of(text, new TraceOptions(Operation: Direction.Read)).ToString());
        Assert.EndsWith("875+1", TraceReading.Of(text, new TraceOptions(Operation: Direction.Write)).ToString());
    }

    [Theory]
    [InlineData("5\n6\n*\n5", "5+1 6+1 5+1")]
    [InlineData("5\n6\n7 8", "InvalidTraceLine 3:3")]
    [InlineData("0,5000,4096,r,0.0\n0,5000,4096,x,0.1\n0,5000,4096,w,0.2", "InvalidTraceLine 2:13")]
    [InlineData("0,5000,4096,r,0.0\n0,5000,4096,w,0.2\n0,5000,40", "InvalidTraceLine 3:10")]
    [InlineData("1,R,0,4096,1\n1,R,0,4096,2\n1,R,0,40", "InvalidTraceLine 3:9")]
    [InlineData("Timestamp,Response,IOType,LUN,Offset,Size\n1,,,0,4096,4096", "1+1")]
    [InlineData("fio version 3 iolog\n1 /a read 0", "InvalidTraceLine 2:12")]
    [InlineData("fio version 4 iolog\n1 /a read 0 1", "InvalidTraceLine 1:1")]
    [InlineData("8,0 2 1 0.1 3 D R 5000 + 8 [a]\n8,0 2 2 0.2 3 D R 5000 + 1", "InvalidTraceLine 2:27")]
    [InlineData("8,0 2 1 0.1 3 D R 5000 + 8 [a]\nnoise", "InvalidTraceLine 2:1")]
    [InlineData("8,0 2 1 0.1 3 G R 5000 + 8 [a]", "EmptyTrace 0:0")]
    [InlineData("Operation,StartSector,SectorCount\nDS,0,8\nR,8,8", "1+1, 1 warning")]
    [InlineData("T COMM PID DISK T SECTOR BYTES LAT\n0.1 a 5 sda R 8 4096 1\n0.2 a 5 sda R 8 40", "InvalidTraceLine 3:9")]
    [InlineData("T COMM PID DISK T SECTOR BYTES LAT\n0.1 a 5 sda R 8 4096 1\nPossibly lost 3 samples\n0.2 ? 0 R 0 8 1", "1+1, 2 warnings")]
    [InlineData(
        "Operation,Path,Result,Detail\nWriteFile,a,SUCCESS,\"Offset: -1, Length: 5\"\nReadFile,a,SUCCESS,\"Offset: 0, Length: 5\"",
        "0+1, 1 warning")]
    [InlineData("Operation,Path,Result,Detail\nReadFile,a,SUCCESS,", "InvalidTraceLine 2:20")]
    [InlineData("host,R,5,1\nhost,W,6,1", "InvalidTraceLine 1:1")]
    [InlineData("T COMM PID DISK T SECTOR BYTES LAT\n0.1 a 5 sda R 8 4096 1\nLost 3 events", "1+1, 1 warning")]
    [InlineData("T COMM PID DISK T SECTOR BYTES LAT\n0.1 a 5 sda R 8 4096 1\nlost 3 keys", "InvalidTraceLine 3:1")]
    [InlineData("8,0 2 1 0.1 3 D R 8 + 8 [a]\nInput file sdb.blktrace.0 added\n8,0 2 2 0.2 3 D R 16 + 8 [a]", "1+1 2+1")]
    [InlineData("8,0 2 1 0.1 3 D R 8 + 8 [a]\n8,0 2 2 0.2 3 D R 16", "InvalidTraceLine 2:21")]
    [InlineData("1,3,a,8,8,R,8,0,ff\n1,3,a,8,8,R,8,0,ff\n1,3,a,9,8,8,R,8,0,ff", "InvalidTraceLine 3:19")]
    [InlineData("1 3 a 8 8 R 8 0 ff\n1 3 a 8 8 R 8 0 ff\n1 3 a 9 8 8 R 8 0 ff", "1+1 1+1 1+1")]
    public void Odd_rows_are_read_or_refused_at_their_place(string text, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text).ToString());

    [Theory]
    [InlineData("BlockCount,StartBlock\n2,10", "", "UnknownTraceHeader 1:1")]
    [InlineData("Volume,BlockCount\n10,2", "", "10+2")]
    [InlineData("BlockCount,StartBlock\n2,10", "StartBlock = 2; BlockCount = 1", "10+2")]
    public void A_header_must_not_contradict_a_format_unless_columns_are_given(string text, string columns, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text, TraceReading.Columns(columns) with { Format = TraceFormats.Plain }).ToString());

    [Fact]
    public void A_format_that_is_no_table_takes_neither_columns_nor_objects()
    {
        var fio = new TraceOptions(TraceFormats.Named("Fio"));

        Assert.Equal("InvalidColumnRole", Assert.Throws<BufferInputException>(() => fio.WithColumns([("StartByte", "1")])).ErrorId);
        Assert.Equal("InvalidInputObject 1:0", TraceReading.OfObjects([["StartBlock"], ["1"]], fio).ToString());
    }

    [Theory]
    [InlineData("101\n1e1\n0x1F\n80000001\n1.0\nFFFFFFFFFFFFFFFFFFFFFF1", "100\n1e0\na\n0x80\n2.0")]
    public void DiskSim_flags_are_hexadecimal_of_any_length(string reads, string writes)
    {
        string text = string.Join(
            '\n',
            [.. reads.Split('\n').Select(flags => $"1 0 8 8 {flags}"), .. writes.Split('\n').Select(flags => $"1 0 16 8 {flags}")]);
        string Read(Direction wanted) =>
            TraceReading.Of(text, new TraceOptions(TraceFormats.Named("DiskSim"), Operation: wanted)).ToString();

        Assert.Equal("1+1 1+1 1+1 1+1 1+1 1+1", Read(Direction.Read));
        Assert.Equal("2+1 2+1 2+1 2+1 2+1", Read(Direction.Write));
    }

    [Theory]
    [InlineData("version,time,op,size,lbn\n1,9,28,1024,8", "StartSector = lbn; ByteCount = 4", "1+1")]
    [InlineData("Offset,Size\n8191,2", "StartByte = offset; ByteCount = Size", "1+2")]
    [InlineData("Offset,Size\n8191,2", "StartByte = 1; ByteCount = 2", "1+2")]
    [InlineData("a,R,5,1\nb,W,6,2", "Volume = 1; StartBlock = 3; BlockCount = 4", "5+1 volume2:6+2")]
    [InlineData("Disk,StartBlock,BlockCount\na,5,1\nb,6,2", "Volume = Disk", "5+1 volume2:6+2")]
    [InlineData("Offset,Size\n1,2", "StartByte = Address", "MissingColumn 1:1")]
    [InlineData("1,2", "StartByte = Offset", "MissingColumn 1:1")]
    [InlineData("1,2", "StartByte = 3", "MissingColumn 1:1")]
    public void Columns_can_be_given(string text, string columns, string expected) =>
        Assert.Equal(expected, TraceReading.Of(text, TraceReading.Columns(columns)).ToString());

    [Theory]
    [MemberData(nameof(Samples))]
    public void Any_mutation_gives_requests_or_our_error_and_the_same_in_any_chunks(string format, bool twoVolumes, string text) =>
        Gen.Int.Check(seed =>
        {
            var random = new Random(seed + (twoVolumes ? 1 : 0));
            string last = text[text.LastIndexOf('\n')..];
            byte[] bytes =
                Mutation.Of(
                    Encoding.UTF8.GetBytes(text + (random.Next(8) == 0 ? string.Concat(Enumerable.Repeat(last, 120)) : "")),
                    random,
                    " \n\r019,;\"#.-"u8);
            var options = new TraceOptions(random.Next(2) == 0 ? TraceFormats.Named(format) : null, Operation: (Direction)random.Next(3));

            var whole = TraceReading.Of(bytes, options: options);

            Assert.Equal(whole.ToString(), TraceReading.Of(bytes, [random.Next(1, 50)], options).ToString());
            Assert.DoesNotContain(string.Concat([whole.Error?.Message, .. whole.Warnings]), char.IsControl);
        }, runs: 200);
}
