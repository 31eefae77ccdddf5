using System.Management.Automation;
using System.Threading;

/// <summary>A cell of a table that signals when it is read, and then waits.</summary>
public class SignallingCell
{
    public ManualResetEventSlim Read { get; set; }

    public ManualResetEventSlim Resume { get; set; }

    public override string ToString()
    {
        Read.Set();
        Resume.Wait();
        return "1";
    }
}

/// <summary>Signals when its pipeline is stopped.</summary>
[Cmdlet("Watch", "Stop")]
public class WatchStop : Cmdlet
{
    [Parameter]
    public ManualResetEventSlim Signal { get; set; }

    protected override void StopProcessing()
    {
        Signal.Set();
    }
}
