using System.Text;
using BufferManager.Messages;
using BufferManager.Text;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>All that was read from one trace.</summary>
internal sealed class TraceReading
{
    private readonly List<string> _requests = [];

    private TraceReading(TextSource source, TraceOptions options) =>
        Table = new TraceTable(source, options, Take, Warnings.Add, Notes.Add);

    public TraceTable Table { get; }

    public string Format => Table.Format;

    public List<string> Warnings { get; } = [];

    public List<string> Notes { get; } = [];

    public BufferInputException Error { get; private set; }

    /// <summary>"first+count" for each request.</summary>
    public string Requests => string.Join(' ', _requests);

    public static TraceReading Of(string text, TraceOptions options = null) => Of(Encoding.UTF8.GetBytes(text), options: options);

    public static TraceReading Of(byte[] bytes, int[] chunkSizes = null, TraceOptions options = null) =>
        Of(new ChunkedStream(bytes, chunkSizes ?? [int.MaxValue]), options);

    public static TraceReading Of(Stream content, TraceOptions options = null) =>
        Of(new TextSource(null), options, table => table.Read(content));

    /// <summary>Options with columns that are written as after -Column: "StartByte = Offset; ByteCount = 2".</summary>
    public static TraceOptions Columns(string columns) => new TraceOptions().WithColumns(
        from pair in columns.Split("; ", StringSplitOptions.RemoveEmptyEntries)
        let parts = pair.Split(" = ")
        select (parts[0], parts[1]));

    public static TraceReading OfLines(string[] lines, TraceOptions options = null) =>
        Of(new TextSource(null, isPiped: true), options, table => table.ReadLines(lines));

    public static TraceReading OfObjects(List<string[]> lines, TraceOptions options = null) =>
        Of(source: null, options, table => table.ReadObjects(lines));

    private static TraceReading Of(TextSource source, TraceOptions options, Action<TraceTable> read)
    {
        var reading = new TraceReading(source, options ?? new TraceOptions());
        try
        {
            read(reading.Table);
            reading.Table.End();
        }
        catch (BufferInputException error)
        {
            reading.Error = error;
        }

        return reading;
    }

    private void Take(BlockRequest request)
    {
        ulong volume = request.FirstBlock >> Volumes.BlockBits;
        ulong block = request.FirstBlock - (volume << Volumes.BlockBits);
        _requests.Add(volume is > 0 and < 9 ? $"volume{volume + 1}:{block}+{request.Count}" : $"{request.FirstBlock}+{request.Count}");
    }

    /// <summary>"id line:column" for an error. Otherwise "first+count" for each request, and then the number of warnings, if any.</summary>
    public override string ToString()
    {
        string warnings = Warnings.Count == 0 ? "" : $", {Wording.Count(Warnings.Count, "warning")}";
        return Error is null ? Requests + warnings : $"{Error.ErrorId} {Error.Line}:{Error.Column}";
    }
}
