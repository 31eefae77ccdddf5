using System.Text;
using BufferManager.Contest;
using BufferManager.Text;

namespace BufferManager.Tests;

/// <summary>All that the parser reported about one source.</summary>
internal sealed class Reading : IContestListener
{
    /// <summary>"case K states" for a request, "case id line:column" for an error, and "warning".</summary>
    public List<string> Events { get; } = [];

    public List<string> Messages { get; } = [];

    public List<BufferRequest> Requests { get; } = [];

    public static Reading Of(string text, bool strict = false) => Of(Encoding.UTF8.GetBytes(text), strict: strict);

    public static Reading Of(byte[] bytes, int[] chunkSizes = null, bool strict = false) =>
        Run(parser => StreamText.Copy(new ChunkedStream(bytes, chunkSizes ?? [int.MaxValue]), parser), strict);

    public static Reading OfLines(IEnumerable<string> lines, bool strict = false) => Run(
        parser =>
        {
            var text = new StringText(parser, default);
            foreach (string line in lines)
            {
                text.AddLines(line);
            }

            text.Flush();
        },
        strict);

    public void OnRequest(BufferRequest request)
    {
        Requests.Add(request);
        Events.Add($"{request.Case} {request.BlockCount} {request.Map}");
    }

    public void OnError(BufferInputException exception)
    {
        Events.Add($"{exception.Case} {exception.ErrorId} {exception.Line}:{exception.Column}");
        Messages.Add(exception.Message);
    }

    public void OnWarning(string message)
    {
        Events.Add("warning");
        Messages.Add(message);
    }

    public void OnSkipped(string message) => Messages.Add(message);

    public override string ToString() => string.Join(", ", Events);

    private static Reading Run(Action<ContestParser> feed, bool strict)
    {
        var reading = new Reading();
        var parser = new ContestParser(null, reading, strict);
        feed(parser);
        parser.Finish();
        return reading;
    }
}
