namespace BufferManager.Commands;

/// <summary>Finds the requests, maps and state texts in what a cmdlet is given, piped or as an argument.</summary>
/// <param name="cmdlet">The owner.</param>
/// <param name="process">Takes each map.</param>
internal sealed class PipedMaps(BufferCmdlet cmdlet, Action<MapInput> process)
{
    private readonly FileLineGuard _fileLines = new(cmdlet.WriteWarning);

    /// <param name="input">What is bound to the cmdlet's parameter.</param>
    /// <param name="isArgument">Whether it was typed, not piped.</param>
    public void Read(PSObject? input, bool isArgument)
    {
        if (input?.BaseObject is BufferRequest request)
        {
            process(new MapInput(request));
        }
        else if (Values.AsList(input) is null)
        {
            ReadOne(input, isArgument, carrier: input);
        }
        else
        {
            ReadList(input);
        }
    }

    private void ReadList(PSObject? list)
    {
        // A batch from Get-Content -ReadCount carries the file's path for all its lines.
        foreach (PSObject? carrier in NestedLists.Flatten(list, FilePaths.IsContent))
        {
            foreach (PSObject? item in NestedLists.Flatten(carrier))
            {
                cmdlet.ReportingErrors(() => ReadOne(item, isArgument: false, carrier));
            }
        }
    }

    private void ReadOne(PSObject? input, bool isArgument, PSObject? carrier)
    {
        if (input?.BaseObject is not string text || _fileLines.Admit(text, carrier!))
        {
            process(MapInput.From(input, isArgument, cmdlet.Cancellation));
        }
    }
}
