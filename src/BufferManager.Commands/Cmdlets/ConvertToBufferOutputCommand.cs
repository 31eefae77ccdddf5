using System.Globalization;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.ConvertTo, "BufferOutput")]
[OutputType(typeof(string))]
public sealed class ConvertToBufferOutputCommand : BufferCmdlet
{
    private bool _hasWritten;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public PSObject[] Window { get; set; } = [];

    private protected override void Process()
    {
        foreach (PSObject window in Window)
        {
            int start = WindowRange.From(window).Start;
            if (_hasWritten)
            {
                WriteObject("");
            }

            WriteObject(start.ToString(CultureInfo.InvariantCulture));
            _hasWritten = true;
        }
    }
}
