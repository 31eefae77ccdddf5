using System.Diagnostics.CodeAnalysis;

namespace BufferManager.Commands;

/// <summary>The base of every cmdlet: Ctrl+C becomes a token, and bad input becomes an error record.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The source has no timer, and StopProcessing may still use it while the cmdlet is disposed.")]
public abstract class BufferCmdlet : PSCmdlet
{
    private readonly CancellationTokenSource _stop = new();
    private Action? _process;

    private protected BufferCmdlet() => Errors = new ErrorLimit(exception => WriteError(ErrorRecords.From(exception)));

    /// <summary>Set by a cmdlet that shows progress, so that the bar ends however the cmdlet does.</summary>
    private protected Progress? Progress { get; init; }

    private protected ErrorLimit Errors { get; }

    private protected CancellationToken Cancellation => _stop.Token;

    /// <summary>Whether any input was refused. A cmdlet that makes one result of all its input then gives none.</summary>
    private protected bool HasFailed { get; private set; }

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
                Progress?.Complete();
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
            Progress?.Complete();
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

    private protected void Report(BufferInputException exception)
    {
        HasFailed = true;
        Errors.Report(exception);
    }

    /// <summary>Does a part of the work that may fail while the rest goes on.</summary>
    private protected void ReportingErrors(Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (exception is BufferInputException or OutOfMemoryException)
        {
            Report(BufferInputException.Explaining(exception)!);
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }
}
