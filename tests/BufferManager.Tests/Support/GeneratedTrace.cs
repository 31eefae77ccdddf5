using System.Globalization;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>A random trace in one layout, with the options to read it and the requests that it holds.</summary>
internal sealed record GeneratedTrace(GeneratedTable Table, TraceOptions Options, string Requests)
{
    private const string Commas = ",;\t";
    private const string Any = ",;\t| ";

    private static readonly Dictionary<string, Layout> Known = new()
    {
        ["Plain"] = new("START COUNT"),
        ["Plain under other names"] = new("START COUNT", "First Count", IsHeaderKnown: false),
        ["Arc"] = new("START COUNT 0 NUMBER"),
        ["Lirs"] = new("START"),
        ["Spc"] = new("sda START BYTES OP TIME"),
        ["Spc by name"] = new("sda START BYTES OP TIME", Format: "Spc"),
        ["Msr"] = new("NUMBER hm 0 OP OFFSET BYTES 7"),
        ["Msr with its header"] = new("NUMBER hm 0 OP OFFSET BYTES 7", "Timestamp Hostname DiskNumber Type Offset Size ResponseTime"),
        ["Alibaba"] = new("3 OP OFFSET BYTES NUMBER"),
        ["Tencent"] = new("1600000000 START COUNT FLAG 11"),
        ["Systor"] = new("TIME 0.5 OP 0 OFFSET BYTES", "Timestamp Response IOType LUN Offset Size"),
        ["CloudPhysics"] = new("1 NUMBER 28 BYTES START", "version time op size lbn"),
        ["DiskSim"] = new("TIME 1 START COUNT FLAG"),
        ["Fiu"] = new("NUMBER 300 app START COUNT OP 8 0 88b93b62"),
        ["roles"] = new("START COUNT OP", "StartBlock BlockCount Operation"),
        ["roles among other columns"] = new("app FLAG BYTES sda START TIME", "Who IsWrite ByteCount Volume StartSector When"),
        ["a start alone"] = new("START", "StartBlock"),
        ["-Column by number"] = new("OP START app", Columns: [("Operation", "1"), ("StartBlock", "2")]),
        ["-Column by heading"] = new(
            "OP OFFSET BYTES", "D At Len", Columns: [("Operation", "D"), ("StartByte", "At"), ("ByteCount", "Len")]),
        ["-Hexadecimal"] = new("HEX OP", Columns: [("StartBlock", "1"), ("Operation", "2")]),
    };

    public static IEnumerable<string> Layouts => Known.Keys;

    /// <summary>Whether its header names the columns wherever it stands.</summary>
    public static bool HasKnownHeader(string layout) => Known[layout] is { Header: not null, IsHeaderKnown: true };

    public static GeneratedTrace Of(string layoutName, Random random)
    {
        Layout layout = Known[layoutName];
        string[] cells = layout.Row.Split(' ');
        bool hasCount = cells.Intersect(["COUNT", "BYTES"]).Any();
        int length = random.Next(8) == 0 ? 130 : random.Next(2, 12);
        Request[] requests =
        [
            .. from number in Enumerable.Range(1, length)
               select new Request(number, random.Next(2, 100_000), hasCount ? random.Next(1, 60) : 1, random.Next(2) == 0),
        ];
        string[][] rows = [.. requests.Select(request => cells.Select(request.Fill).ToArray())];
        int[] numberFields =
            [.. Enumerable.Range(0, cells.Length).Where(field => cells[field] is "START" or "COUNT" or "OFFSET" or "BYTES" or "HEX")];
        char delimiter = Any[random.Next(Any.Length)];
        var table = new GeneratedTable(layout.Header?.Split(' '), rows, numberFields)
        {
            Delimiter = $"{delimiter}",
            IsPadded = Commas.Contains(delimiter) && random.Next(2) == 0,
        };
        var options = new TraceOptions(TraceFormats.Named(layout.Format), BlockSize: 512) { Hexadecimal = cells.Contains("HEX") };
        string expected = string.Join(' ', requests.Select(request => $"{request.Start}+{request.Count}"));
        return new GeneratedTrace(table, options.WithColumns(layout.Columns ?? []), expected);
    }

    /// <summary>The cells of a row and of the header, with spaces between. <see cref="Request.Fill"/> replaces those in capitals.</summary>
    private sealed record Layout(
        string Row, string Header = null, string Format = "", (string, string)[] Columns = null, bool IsHeaderKnown = true);

    /// <summary>In blocks of 512 bytes, so that a block is a sector.</summary>
    private sealed record Request(int Number, int Start, int Count, bool IsWrite)
    {
        public string Fill(string cell) => cell switch
        {
            "START" => $"{Start}",
            "HEX" => Start.ToString("x8", CultureInfo.InvariantCulture),
            "OFFSET" => $"{512 * Start}",
            "COUNT" => $"{Count}",
            "BYTES" => $"{512 * Count}",
            "OP" => IsWrite ? "W" : "R",
            "FLAG" => IsWrite ? "1" : "0",
            "NUMBER" => $"{Number}",
            "TIME" => $"{Number}.5",
            _ => cell,
        };
    }
}
