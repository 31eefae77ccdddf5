namespace BufferManager.Commands;

/// <summary>The base of the cmdlets that read files: by -Path, by -LiteralPath, or piped among other input.</summary>
public abstract class FileCmdlet : BufferCmdlet
{
    private protected const string PipelineSet = nameof(InputObject);

    private bool _hasInput;

    private protected FileCmdlet(string activity) => Progress = new Progress(this, activity);

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    // Files and text share one parameter. Binding by property name would take each line of
    // Get-Content, which has a PSPath, for its file, and would cost more than reading the line.
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = PipelineSet)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public virtual PSObject? InputObject { get; set; }

    private protected abstract void ReadFile(string path, Stream content);

    private protected virtual void ReadFiles(List<FileEntry> files) => files.ForEach(ReadEntry);

    private protected void ReadEntry(FileEntry file)
    {
        ReportingErrors(() =>
        {
            using var content = new InputFile(file, Progress!.NoteAndShow, Cancellation);
            ReadFile(file.Path, content);
        });
        Errors.EndSource();
    }

    /// <summary>Takes piped input that is not a file.</summary>
    private protected abstract void ReadObject(PSObject input);

    /// <summary>Ends the input given to <see cref="ReadObject"/> so far, if any.</summary>
    private protected abstract void EndObjects();

    /// <summary>Called at the end when the pipeline brought nothing.</summary>
    private protected abstract void ReportNoInput();

    private protected sealed override void Process()
    {
        if ((Path ?? LiteralPath) is { } paths)
        {
            _hasInput = true;
            ReadPaths(paths, literal: Path is null);
        }
        else if (InputObject is { } input)
        {
            _hasInput = true;
            Read(input);
        }
    }

    private protected sealed override void End()
    {
        EndObjects();
        if (!_hasInput)
        {
            ReportNoInput();
        }
    }

    private void Read(PSObject input)
    {
        // A list with a PSPath is a batch of lines from Get-Content; any other may hold files.
        if (Values.AsList(input) is { } items && input.BaseObject is not byte[] && FilePaths.OfLine(input) is null)
        {
            foreach (object item in items.OfType<object>())
            {
                Cancellation.ThrowIfCancellationRequested();
                Read(PSObject.AsPSObject(item));
            }
        }
        else if (FilePaths.OfItem(input) is { } path)
        {
            EndObjects();
            ReadPaths([path], literal: true);
        }
        else
        {
            Progress!.CountItem();
            ReadObject(input);
        }
    }

    private void ReadPaths(string[] paths, bool literal) => ReadFiles([.. paths.SelectMany(path => FilePaths.Resolve(SessionState.Path, path, literal))]);
}
