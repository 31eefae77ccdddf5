using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Shows progress once work has taken a second, and then a few times a second. Until then it only reads the clock.</summary>
internal sealed class Progress(Cmdlet cmdlet, string activity)
{
    private const int QuietMilliseconds = 1000;
    private const int IntervalMilliseconds = 250;

    private static int s_lastId = 0x42_0000;

    private int _due = Environment.TickCount + QuietMilliseconds;
    private long _items;
    private int? _id;

    public bool IsDue => Environment.TickCount - _due >= 0;

    /// <summary>Counts one piped object.</summary>
    public void CountItem()
    {
        if ((++_items & 255) == 0 && IsDue)
        {
            Show("Piped input", Words.Count(_items, "item"), -1);
        }
    }

    /// <summary>Shows where the work is. <paramref name="percent"/> is -1 when the total is not known.</summary>
    public void Show(string subject, string amount, int percent)
    {
        // An id of our own keeps this bar apart from the calling script's.
        _id ??= Interlocked.Increment(ref s_lastId);
        _due = Environment.TickCount + IntervalMilliseconds;
        cmdlet.WriteProgress(new ProgressRecord(_id.Value, activity, $"{Words.Escape(Path.GetFileName(subject))}: {amount}") { PercentComplete = percent });
    }

    public void Complete()
    {
        if (_id is { } id)
        {
            cmdlet.WriteProgress(new ProgressRecord(id, activity, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }
}
