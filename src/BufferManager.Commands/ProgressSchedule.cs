namespace BufferManager.Commands;

/// <summary>Says when progress is due: after one second of work, and then a few times a second.</summary>
/// <param name="start">When the work began. All times are values of <see cref="Environment.TickCount"/>, which wraps around.</param>
internal sealed class ProgressSchedule(int start)
{
    private const int QuietMilliseconds = 1000;
    private const int IntervalMilliseconds = 250;

    private int _due = start + QuietMilliseconds;

    public bool IsDue(int now) => now - _due >= 0;

    public void NoteShown(int now) => _due = now + IntervalMilliseconds;
}
