namespace BufferManager.Commands;

/// <summary>Finds the requests, maps and state texts in what a cmdlet is given, piped or as an argument.</summary>
/// <param name="cmdlet">The owner.</param>
/// <param name="process">Takes each map.</param>
internal sealed class PipedMaps(BufferCmdlet cmdlet, Action<MapInput> process)
{
    private readonly FileLineGuard _fileLines = new(cmdlet.WriteWarning);

    /// <summary>Whether the map was typed, not piped.</summary>
    public bool IsArgument { get; init; }

    public void Read(PSObject? input) => Read(input, IsArgument, path: null);

    private void Read(PSObject? input, bool isArgument, string? path)
    {
        if (input?.BaseObject is BufferRequest request)
        {
            process(new MapInput(request));
        }
        else if (Values.AsList(input) is { } items)
        {
            ReadEach(items, path ?? FilePaths.OfLine(input!));
        }
        else if (input?.BaseObject is not string text || _fileLines.Admit(text, path ?? FilePaths.OfLine(input)))
        {
            process(MapInput.From(input, isArgument, cmdlet.Cancellation));
        }
    }

    private void ReadEach(IEnumerable<object?> items, string? path)
    {
        foreach (object? item in items)
        {
            cmdlet.ReportingErrors(() => Read(item is null ? null : PSObject.AsPSObject(item), isArgument: false, path));
        }
    }
}
