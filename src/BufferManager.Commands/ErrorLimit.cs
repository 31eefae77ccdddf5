using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>
/// Names a wrong kind of input once, and stops a source's errors at a limit, so that they cannot fill the screen.
/// </summary>
internal sealed class ErrorLimit(Action<BufferInputException> write)
{
    public const int PerSource = 100;

    private readonly HashSet<string> _causes = [];
    private string? _source;
    private long _count;

    public void Report(BufferInputException exception)
    {
        if (ErrorRecords.CauseOf(exception) is { } cause && !_causes.Add(cause))
        {
            return;
        }

        if (exception.Path != _source)
        {
            EndSource();
            _source = exception.Path;
        }

        if (++_count <= PerSource)
        {
            write(exception);
        }
    }

    /// <summary>Says how many errors were left out, if any.</summary>
    public void EndSource()
    {
        long more = _count - PerSource;
        _count = 0;
        if (more > 0)
        {
            var place = new Place(_source, Unnamed: "piped input");
            string verb = more == 1 ? "was" : "were";
            string message = $"{place}: {Wording.Count(more, "more error")} after the first {PerSource} {verb} not shown.";
            write(new BufferInputException(ErrorIds.TooManyErrors, message, _source));
        }
    }
}
