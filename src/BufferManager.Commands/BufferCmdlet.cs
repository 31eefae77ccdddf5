using System.Diagnostics.CodeAnalysis;

namespace BufferManager.Commands;

/// <summary>The base of every cmdlet: Ctrl+C becomes a token, and bad input becomes an error record.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The source has no timer, and StopProcessing may still use it while the cmdlet is disposed.")]
public abstract class BufferCmdlet : PSCmdlet
{
    private readonly CancellationTokenSource _stop = new();

    private protected BufferCmdlet()
    {
    }

    private protected CancellationToken Cancellation => _stop.Token;

    /// <summary>Whether any input was refused. A cmdlet that makes one result of all its input then gives none.</summary>
    private protected bool HasFailed { get; private set; }

    protected sealed override void ProcessRecord()
    {
        try
        {
            Process();
        }
        catch (Exception exception) when (IsOurs(exception))
        {
            Handle(exception);
        }
    }

    protected sealed override void EndProcessing()
    {
        try
        {
            End();
        }
        catch (Exception exception) when (IsOurs(exception))
        {
            Handle(exception);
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
        WriteError(ErrorRecords.From(exception));
    }

    private bool IsOurs(Exception exception) =>
        exception is BufferInputException || (exception is OperationCanceledException && _stop.IsCancellationRequested);

    private void Handle(Exception exception) => Report(exception as BufferInputException ?? throw new PipelineStoppedException());
}
