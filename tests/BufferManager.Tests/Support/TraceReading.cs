using System.Text;
using BufferManager.Text;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>All that was read from one trace.</summary>
internal sealed class TraceReading : TraceTable
{
    private readonly List<string> _requests = [];

    private TraceReading(TraceOptions options, List<string> warnings, List<string> notes)
        : base(new TextSource(null), options, warnings.Add, notes.Add)
    {
        Warnings = warnings;
        Notes = notes;
    }

    public List<string> Warnings { get; }

    public List<string> Notes { get; }

    public BufferInputException Error { get; private set; }

    /// <summary>In the text, '|' is a line end and '!' a bar.</summary>
    public static TraceReading Of(string text, TraceOptions options = null) => Of(Bytes(text), options: options);

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n').Replace("/0!", "/0\0").Replace('!', '|').Replace("/0\0", "/0!"));

    public static TraceReading Of(byte[] bytes, int[] chunkSizes = null, TraceOptions options = null) => Of(new ChunkedStream(bytes, chunkSizes ?? [int.MaxValue]), options);

    public static TraceReading Of(Stream content, TraceOptions options = null)
    {
        var reading = new TraceReading(options ?? new TraceOptions(), [], []);
        try
        {
            reading.Read(content);
            reading.End();
        }
        catch (BufferInputException error)
        {
            reading.Error = error;
        }

        return reading;
    }

    protected override void Take(ulong firstBlock, int count) => _requests.Add(
        firstBlock >> Volumes.BlockBits is > 0 and < 9 and ulong volume ? $"v{volume}:{firstBlock - (volume << Volumes.BlockBits)}+{count}" : $"{firstBlock}+{count}");

    /// <summary>"id line:column" for an error. Otherwise "first+count" for each request, after "v1:" on the second volume, and "?" for each warning.</summary>
    public override string ToString() => Error is null ? string.Join(' ', [.. _requests, .. Warnings.Select(_ => "?")]) : $"{Error.ErrorId} {Error.Line}:{Error.Column}";
}
