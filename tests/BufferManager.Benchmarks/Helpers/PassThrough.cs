using System.Management.Automation;

namespace BufferManager.Benchmarks;

/// <summary>With <see cref="PassObjectCommand"/>, the least that a pipeline of two cmdlets can cost.</summary>
[Cmdlet(VerbsCommon.New, "BareObject")]
public sealed class NewBareObjectCommand : Cmdlet
{
    [Parameter(Position = 0)]
    public int Count { get; set; }

    protected override void ProcessRecord()
    {
        for (int i = 0; i < Count; i++)
        {
            WriteObject(new object());
        }
    }
}

[Cmdlet(VerbsCommunications.Send, "BareObject")]
public sealed class PassObjectCommand : Cmdlet
{
    [Parameter(ValueFromPipeline = true)]
    public object InputObject { get; set; }

    protected override void ProcessRecord() => WriteObject(InputObject);
}
