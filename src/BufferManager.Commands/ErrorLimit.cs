using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Keeps one cause from filling the screen: a wrong kind of input is named once, and a source's errors stop at a limit.</summary>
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
            write(new BufferInputException(
                ErrorIds.TooManyErrors,
                $"{new Place(_source, Unnamed: "piped input")}: {Wording.Count(more, "more error")} after the first {PerSource} {(more == 1 ? "was" : "were")} not shown.",
                _source));
        }
    }
}
