using System.Globalization;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.ConvertTo, "BufferOutput")]
[OutputType(typeof(string))]
public sealed class ConvertToBufferOutputCommand : BufferCmdlet
{
    private readonly AnswerOrder _order = new();
    private bool _hasWritten;
    private bool _hasMetInvalidCase;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    [OneWindow]
    public PSObject[] Window { get; set; } = [];

    private protected override void Process()
    {
        foreach (PSObject item in Window)
        {
            if (item.BaseObject is FlushWindow window)
            {
                Write(window.Start, window.BlockCount, window.Origin);
                continue;
            }

            foreach (WindowInput other in WindowInput.AllIn(item))
            {
                Write(other.Start, other.BlockCount, other.Origin);
            }
        }
    }

    private protected override void End()
    {
        foreach (string warning in _hasMetInvalidCase ? [] : _order.Warnings)
        {
            WriteWarning(warning);
        }
    }

    private void Write(int start, int blockCount, Origin origin)
    {
        if (_hasMetInvalidCase)
        {
            return;
        }

        if (origin.InvalidBefore is { } invalidCase)
        {
            _hasMetInvalidCase = true;
            throw ErrorRecords.AnswerAfter(invalidCase);
        }

        _order.Add(origin, blockCount, start);
        if (_hasWritten)
        {
            WriteObject("");
        }

        WriteObject(start.ToString(CultureInfo.InvariantCulture));
        _hasWritten = true;
    }
}
