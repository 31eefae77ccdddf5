using BufferManager.Commands;

namespace BufferManager.Tests;

public class ProgressScheduleTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(int.MaxValue - 500)]
    public void Progress_is_due_after_a_second_and_then_every_quarter_of_a_second(int start)
    {
        var schedule = new ProgressSchedule(start);

        Assert.Equal([false, false, true], new[] { 0, 999, 1000 }.Select(time => schedule.IsDue(start + time)));
        schedule.NoteShown(start + 1000);
        Assert.Equal([false, true], new[] { 1249, 1250 }.Select(time => schedule.IsDue(start + time)));
    }
}
