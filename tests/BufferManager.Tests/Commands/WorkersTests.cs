using BufferManager.Commands;

namespace BufferManager.Tests;

/// <summary>The jobs wait for each other, so no result depends on timing.</summary>
public class WorkersTests
{
    [Fact]
    public void Results_come_in_order_on_the_calling_thread_and_each_as_soon_as_it_can()
    {
        using var workers = new Workers(CancellationToken.None);
        using var secondHasEnded = new ManualResetEventSlim();
        using var secondIsDelivered = new ManualResetEventSlim();
        List<(int Job, int Thread)> delivered = [];
        Action Result(int job) => () => delivered.Add((job, Environment.CurrentManagedThreadId));

        workers.Run(
            [
                () => After(secondHasEnded.Wait, Result(1)),
                () => Result(2) + secondIsDelivered.Set,
                () => After(() => After(secondHasEnded.Set, secondIsDelivered.Wait)(), Result(3)),
            ],
            threadCount: 2);

        int thread = Environment.CurrentManagedThreadId;
        Assert.Equal([(1, thread), (2, thread), (3, thread)], delivered);
        Assert.Equal(3, workers.Done);
    }

    [Fact]
    public void If_a_result_is_refused_the_running_jobs_end_and_no_other_starts()
    {
        using var workers = new Workers(CancellationToken.None);
        int started = 0;
        int ended = 0;
        Action Endless()
        {
            Interlocked.Increment(ref started);
            workers.Cancellation.WaitHandle.WaitOne();
            Interlocked.Increment(ref ended);
            throw new OperationCanceledException();
        }

        Assert.Throws<InvalidOperationException>(
            () => workers.Run([() => () => throw new InvalidOperationException(), .. Enumerable.Repeat(Endless, 9)], threadCount: 2));

        Assert.InRange(started, 0, 2);
        Assert.Equal(started, ended);
    }

    [Theory]
    [InlineData(null, 1, false, 1)]
    [InlineData(null, 2, false, 2)]
    [InlineData(null, 6, false, 3)]
    [InlineData(null, 64, false, 8)]
    [InlineData(null, 8, true, 1)]
    [InlineData(4, 8, true, 4)]
    [InlineData(16, 64, false, 16)]
    [InlineData(8, 2, false, 2)]
    public void No_more_submissions_run_than_there_are_cores(int? limit, int cores, bool countsOnlyClock, int threads) =>
        Assert.Equal(threads, Throttle.ThreadCount(limit, cores, countsOnlyClock));

    private static Action After(Action first, Action result)
    {
        first();
        return result;
    }
}
