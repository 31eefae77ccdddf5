using BufferManager.Commands;

namespace BufferManager.Tests;

public class ReadAheadTests
{
    private readonly ReadAhead<int> _ahead = new();
    private readonly List<int> _consumed = [];

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    [InlineData(100_000_000)]
    public void Items_of_any_size_arrive_in_order_on_the_callers_thread(long bytes)
    {
        var consumers = new HashSet<Thread>();

        Run(() => Produce(5000, bytes), _ => consumers.Add(Thread.CurrentThread));

        Assert.Equal(Enumerable.Range(0, 5000), _consumed);
        Assert.Equal([Thread.CurrentThread], consumers);
    }

    [Fact]
    public void A_failure_reaches_the_caller_after_the_items_before_it()
    {
        Assert.Throws<InvalidOperationException>(() => Run(() =>
        {
            Produce(3, bytes: 1);
            throw new InvalidOperationException();
        }));

        Assert.Equal([0, 1, 2], _consumed);
    }

    [Theory]
    [InlineData(1024, 2048)]
    [InlineData(100_000_000, 1)]
    public void The_producer_gets_no_further_than_the_queue_holds_and_ends_with_the_consumer(long bytes, int most)
    {
        Thread producer = null;
        int begun = 0;

        // Only a full queue ends this producer.
        Assert.Throws<TimeoutException>(() => Run(
            () =>
            {
                producer = Thread.CurrentThread;
                while (begun < 1_000_000)
                {
                    _ahead.Add(begun++, bytes);
                }
            },
            _ => throw new TimeoutException()));

        Assert.Equal((most, false), (begun, producer.IsAlive));
    }

    [Fact]
    public void Cancelling_ends_both_sides()
    {
        using var stop = new CancellationTokenSource();
        bool hasEnded = false;

        Assert.ThrowsAny<OperationCanceledException>(() => _ahead.Run(
            () => hasEnded = _ahead.Stop.WaitHandle.WaitOne(), _consumed.Add, heartbeat: stop.Cancel, stop.Token));

        Assert.True(hasEnded);
    }

    private void Produce(int count, long bytes)
    {
        for (int item = 0; item < count; item++)
        {
            _ahead.Add(item, bytes);
        }
    }

    private void Run(Action produce, Action<int> watch = null) =>
        _ahead.Run(produce, _consumed.Add + watch, () => { }, default);
}
