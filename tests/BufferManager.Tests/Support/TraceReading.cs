using System.Text;
using BufferManager.Tables;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>All that was read from one trace.</summary>
internal sealed class TraceReading : ITraceListener
{
    private readonly List<string> _requests = [];

    public List<string> Warnings { get; } = [];

    public BufferInputException Error { get; private set; }

    public string Format { get; private set; }

    /// <summary>In the text, '|' is a line end and '!' a bar.</summary>
    public static TraceReading Of(string text, TraceOptions options = null) => Of(Bytes(text), options: options);

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n').Replace("/0!", "/0\0").Replace('!', '|').Replace("/0\0", "/0!"));

    public static TraceReading Of(byte[] bytes, int[] chunkSizes = null, TraceOptions options = null) => Of(new ChunkedStream(bytes, chunkSizes ?? [int.MaxValue]), options);

    public static TraceReading Of(Stream content, TraceOptions options = null)
    {
        var reading = new TraceReading();
        var table = new TraceTable(options ?? new TraceOptions(), reading);
        try
        {
            TableReader.Read(content, table, null);
            reading.Format = table.HasRequests ? table.Format : throw table.Empty(default);
        }
        catch (BufferInputException error)
        {
            reading.Error = error;
        }

        return reading;
    }

    public void OnRequest(ulong firstBlock, int count) => _requests.Add(
        firstBlock >> Volumes.BlockBits is > 0 and < 9 and ulong volume ? $"v{volume}:{firstBlock - (volume << Volumes.BlockBits)}+{count}" : $"{firstBlock}+{count}");

    public void OnWarning(string message) => Warnings.Add(message);

    public void OnLayout(string message)
    {
    }

    /// <summary>"id line:column" for an error. Otherwise "first+count" for each request, after "v1:" on the second volume, and "?" for each warning.</summary>
    public override string ToString() => Error is null ? string.Join(' ', [.. _requests, .. Warnings.Select(_ => "?")]) : $"{Error.ErrorId} {Error.Line}:{Error.Column}";
}
