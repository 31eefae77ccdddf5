using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>How far a file has been read. <paramref name="Length"/> is 0 when it is not known.</summary>
internal sealed record FilePosition(string Path, long Position, long Length);

/// <summary>
/// Shows a progress bar. Until progress is due, it only reads the clock.
/// </summary>
internal sealed class Progress(Cmdlet cmdlet, string activity)
{
    // Ids of our own keep these bars apart from the calling script's.
    private static int s_lastId = 0x42_0000;

    private readonly ProgressSchedule _schedule = new(Environment.TickCount);
    private int? _id;
    private long _items;
    private volatile FilePosition? _file;

    private bool IsDue => _schedule.IsDue(Environment.TickCount);

    /// <summary>Counts one piped object.</summary>
    public void CountItem()
    {
        _file = null;
        if (++_items % 16 == 0)
        {
            ShowIfDue();
        }
    }

    /// <summary>Notes how far a file has been read. This alone may be called from another thread.</summary>
    public void Note(FilePosition position) => _file = position;

    public void NoteAndShow(FilePosition position)
    {
        Note(position);
        ShowIfDue();
    }

    public void ShowIfDue()
    {
        if (!IsDue)
        {
            return;
        }

        FilePosition? file = _file;
        if (file is not null)
        {
            int percent = file.Length > 0 ? (int)Math.Min(100, 100 * file.Position / file.Length) : -1;
            Show($"{Wording.Escape(Path.GetFileName(file.Path))}: {Wording.Number(file.Position >> 10)} KB", percent);
        }
        else
        {
            Show(Wording.Count(_items, "piped item"), percent: -1);
        }
    }

    public void ShowIfDue(string status, int percent)
    {
        if (IsDue)
        {
            Show(status, percent);
        }
    }

    public void Complete()
    {
        if (_id is { } id && !cmdlet.Stopping)
        {
            _id = null;
            cmdlet.WriteProgress(new ProgressRecord(id, activity, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }

    private void Show(string status, int percent)
    {
        _id ??= Interlocked.Increment(ref s_lastId);
        cmdlet.WriteProgress(new ProgressRecord(_id.Value, activity, status) { PercentComplete = percent });
        _schedule.NoteShown(Environment.TickCount);
    }
}
