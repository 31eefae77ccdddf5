namespace BufferManager.Commands;

/// <summary>Reads one kind of input for a cmdlet.</summary>
internal interface IInputReader
{
    /// <summary>Reads each file as a source of its own.</summary>
    void ReadFiles(List<FileEntry> files);

    /// <summary>Takes piped input that is not a file.</summary>
    void ReadObject(PSObject input);

    /// <summary>Whether an object is one more row like those before it, and so cannot be a file. This is only a shortcut.</summary>
    bool IsNextRow(PSObject input);

    /// <summary>Ends the input given to <see cref="ReadObject"/> so far, if any.</summary>
    void EndObjects();

    /// <summary>Called at the end if the pipeline was empty.</summary>
    void ReportNoInput();
}

/// <summary>
/// Sorts a cmdlet's input into files and other objects, and passes both to a reader.
/// </summary>
internal sealed class FileInput(FileCmdlet cmdlet, IInputReader reader)
{
    private bool _hasInput;
    private string[] _pathsOfLastMatch = [];

    /// <summary>Whether an object with a Path names files, as for Get-Content. A table's rows may have such a column.</summary>
    public bool TakesPathProperty { get; init; }

    /// <summary>Reads what is bound to the cmdlet's parameters now.</summary>
    public void Read()
    {
        if ((cmdlet.Path ?? cmdlet.LiteralPath) is { } paths)
        {
            _hasInput = true;
            ReadPaths(paths, literal: cmdlet.Path is null);
        }
        else if (cmdlet.InputObject is { } input)
        {
            _hasInput = true;
            Read(input);
        }
    }

    public void End()
    {
        reader.EndObjects();
        if (!_hasInput)
        {
            reader.ReportNoInput();
        }
    }

    private void Read(PSObject input)
    {
        if (Values.AsList(input) is null)
        {
            ReadItem(input);
            return;
        }

        foreach (PSObject item in NestedLists.Flatten(input, FilePaths.IsContent).OfType<PSObject>())
        {
            cmdlet.Cancellation.ThrowIfCancellationRequested();
            ReadItem(item);
        }
    }

    private void ReadItem(PSObject item)
    {
        if (item.BaseObject is string || reader.IsNextRow(item))
        {
            ReadObject(item);
        }
        else if (FilePaths.OfItem(item) is { } paths)
        {
            reader.EndObjects();
            ReadPaths(paths, literal: true);
        }
        else if (MatchLines.Of(item) is { } lines)
        {
            lines.ForEach(ReadObject);
        }
        else if (TakesPathProperty && FilePaths.InProperty(item, "Path") is { } names && Hints.For(item) is null)
        {
            ReadPathRow(item, names);
        }
        else
        {
            ReadObject(item);
        }
    }

    private void ReadPathRow(PSObject row, string[] paths)
    {
        // Select-String | Select-Object Path, Line gives one row for each matching line, and all name the same file.
        bool hasLine = Values.TryGet(row, "Line", out _);
        if (hasLine && paths.SequenceEqual(_pathsOfLastMatch))
        {
            return;
        }

        reader.EndObjects();
        reader.ReadFiles([.. paths.SelectMany(path => FilePaths.ResolveNameOrPattern(cmdlet.SessionState.Path, path))]);
        _pathsOfLastMatch = hasLine ? paths : [];
    }

    private void ReadObject(PSObject input)
    {
        cmdlet.Progress.CountItem();
        reader.ReadObject(input);
    }

    private void ReadPaths(string[] paths, bool literal) =>
        reader.ReadFiles([.. paths.SelectMany(path => FilePaths.Resolve(cmdlet.SessionState.Path, path, literal))]);
}
