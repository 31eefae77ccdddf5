namespace BufferManager.Commands;

/// <summary>The base of every cmdlet: Ctrl+C becomes a token, and bad input becomes an error record.</summary>
public abstract class BufferCmdlet : PSCmdlet, IDisposable
{
    private readonly List<IDisposable> _owned = [];

    // It is never disposed: it has no timer, and StopProcessing may come late.
    private readonly CancellationTokenSource _stop = new();
    private Action? _process;

    /// <param name="activity">The title of its progress bar, if it shows one.</param>
    private protected BufferCmdlet(string activity = "")
    {
        Progress = new Progress(this, activity);
        Errors = new ErrorLimit(exception => WriteError(ErrorRecords.From(exception)));
    }

    internal Progress Progress { get; }

    internal ErrorLimit Errors { get; }

    internal CancellationToken Cancellation => _stop.Token;

    /// <summary>Whether any input was refused. A cmdlet can check this to avoid writing a partial result.</summary>
    private protected bool HasFailed { get; private set; }

    /// <summary>PowerShell calls this however the pipeline ends, also when it never calls EndProcessing.</summary>
    public void Dispose()
    {
        _owned.ForEach(static resource => resource.Dispose());
        _owned.Clear();
        GC.SuppressFinalize(this);
    }

    protected sealed override void ProcessRecord()
    {
        bool goesOn = false;
        try
        {
            ReportingErrors(_process ??= Process);
            goesOn = true;
        }
        finally
        {
            // Select-Object -First stops the commands before it with an exception, and never ends them.
            if (!goesOn)
            {
                Progress.Complete();
            }
        }
    }

    protected sealed override void EndProcessing()
    {
        try
        {
            ReportingErrors(End);
            Errors.EndSource();
        }
        finally
        {
            Progress.Complete();
        }
    }

    protected sealed override void StopProcessing() => _stop.Cancel();

    private protected abstract void Process();

    private protected virtual void End()
    {
    }

    /// <summary>Writes each result as it is made. WriteObject would first gather them all in a list.</summary>
    private protected void WriteEach(IEnumerable<object> results)
    {
        foreach (object result in results)
        {
            WriteObject(result);
        }
    }

    /// <summary>Makes something that outlives one call end with the cmdlet, unless it is released before.</summary>
    internal T Own<T>(T resource)
        where T : IDisposable
    {
        _owned.Add(resource);
        return resource;
    }

    internal void Release(IDisposable? resource)
    {
        if (resource is not null && _owned.Remove(resource))
        {
            resource.Dispose();
        }
    }

    internal void Report(BufferInputException exception)
    {
        HasFailed = true;
        Errors.Report(exception);
    }

    /// <summary>Ends the command with an error.</summary>
    internal void Terminate(BufferInputException exception) => ThrowTerminatingError(ErrorRecords.From(exception));

    /// <summary>Does work without which the command cannot go on, such as checking its arguments.</summary>
    private protected void TerminatingOnError(Action work)
    {
        try
        {
            work();
        }
        catch (BufferInputException exception)
        {
            Terminate(exception);
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>Does a part of the work that may fail while the rest goes on, and says whether it succeeded.</summary>
    internal bool ReportingErrors(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception exception) when (exception is BufferInputException or OutOfMemoryException)
        {
            Report(BufferInputException.Explaining(exception)!);
            return false;
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }
}
