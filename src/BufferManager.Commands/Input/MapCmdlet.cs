namespace BufferManager.Commands;

/// <summary>The base of the cmdlets that take a request, a map or state text, piped or as an argument.</summary>
public abstract class MapCmdlet : BufferCmdlet
{
    private readonly FileLines _fileLines;

    private protected MapCmdlet() => _fileLines = new FileLines(WriteWarning);

    public abstract PSObject? Map { get; set; }

    /// <summary>Whether the pool was typed, not piped.</summary>
    private protected bool IsArgument { get; private set; }

    protected override void BeginProcessing() => IsArgument = Map is not null;

    private protected abstract void Process(Pool pool);

    private protected override void Process() => Take(Map, IsArgument, path: null);

    private void Take(PSObject? input, bool isArgument, string? path)
    {
        if (input?.BaseObject is BufferRequest request)
        {
            Process(new Pool(request));
        }
        else if (Values.AsList(input) is { } items)
        {
            TakeEach(items, path ?? FilePaths.OfLine(input!));
        }
        else if (input?.BaseObject is not string text || _fileLines.Admit(text, path ?? FilePaths.OfLine(input)))
        {
            Process(Pool.From(input, isArgument, Cancellation));
        }
    }

    private void TakeEach(IEnumerable<object?> items, string? path)
    {
        foreach (object? item in items)
        {
            ReportingErrors(() => Take(item is null ? null : PSObject.AsPSObject(item), isArgument: false, path));
        }
    }
}
