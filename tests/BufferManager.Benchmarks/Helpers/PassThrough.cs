using System.Management.Automation;

namespace BufferManager.Benchmarks;

/// <summary>With the cmdlets below, the least that a pipeline of the same objects can cost. All its objects are made beforehand.</summary>
[Cmdlet(VerbsCommon.Get, "BareRequest")]
public sealed class GetBareRequestCommand : Cmdlet
{
    public static object[] Requests { get; set; }

    protected override void ProcessRecord() => Array.ForEach(Requests, WriteObject);
}

public abstract class BareCommand : Cmdlet
{
    [Parameter(ValueFromPipeline = true)]
    public object InputObject { get; set; }

    protected int Count { get; set; }
}

[Cmdlet(VerbsCommon.Get, "BareWindow")]
public sealed class GetBareWindowCommand : BareCommand
{
    public static object[] Windows { get; set; }

    protected override void ProcessRecord() => WriteObject(Windows[Count++]);
}

[Cmdlet(VerbsCommon.Get, "BareLine")]
public sealed class GetBareLineCommand : BareCommand
{
    public static string[] Lines { get; set; }

    protected override void ProcessRecord()
    {
        if (Count > 0)
        {
            WriteObject(Lines[Count++]);
        }

        WriteObject(Lines[Count++]);
    }
}
