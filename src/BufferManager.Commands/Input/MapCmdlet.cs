namespace BufferManager.Commands;

/// <summary>The base of the cmdlets that take a request, a map or state text, piped or by -Map.</summary>
public abstract class MapCmdlet : BufferCmdlet
{
    private protected MapCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public PSObject? Map { get; set; }

    private protected abstract void Process(Pool pool);

    private protected sealed override void Process()
    {
        bool isArgument = !MyInvocation.ExpectingInput;
        if (!isArgument || Map?.BaseObject is not object[] several)
        {
            Process(Pool.From(Map, isArgument, Cancellation));
            return;
        }

        foreach (object item in several)
        {
            try
            {
                Process(Pool.From(item, isArgument: false, Cancellation));
            }
            catch (BufferInputException exception)
            {
                Report(exception);
            }
        }
    }
}
