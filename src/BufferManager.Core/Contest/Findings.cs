namespace BufferManager.Contest;

/// <summary>Turns the parser, which is fed and calls back, into a sequence that is pulled: requests, errors and warnings, in order.</summary>
internal sealed class Findings : IContestListener
{
    private readonly Queue<object> _found = new();

    public static IEnumerable<object> In(string? path, IEnumerable<ArraySegment<byte>> pieces)
    {
        var findings = new Findings();
        var parser = new ContestParser(path, findings);
        using IEnumerator<ArraySegment<byte>> text = pieces.GetEnumerator();
        bool hasMore;
        do
        {
            hasMore = !parser.HasStopped && text.MoveNext();
            if (hasMore)
            {
                parser.Write(text.Current.Array!, 0, text.Current.Count);
            }
            else
            {
                parser.Finish();
            }

            while (findings._found.Count > 0)
            {
                yield return findings._found.Dequeue();
            }
        }
        while (hasMore);
    }

    public void OnRequest(BufferRequest request) => _found.Enqueue(request);

    public void OnError(BufferInputException exception) => _found.Enqueue(exception);

    public void OnWarning(string message) => _found.Enqueue(new Warning(message));

    public void OnSkipped(string message)
    {
    }

    internal sealed record Warning(string Message);
}
