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
        void Consume(int item)
        {
            _consumed.Add(item);
            consumers.Add(Thread.CurrentThread);
        }

        Run(() => Produce(5000, bytes), Consume);

        Assert.Equal(Enumerable.Range(0, 5000), _consumed);
        Assert.Equal([Thread.CurrentThread], consumers);
    }

    [Fact]
    public void A_failure_reaches_the_caller_after_the_items_before_it()
    {
        void ProduceThreeAndFail()
        {
            Produce(3, bytes: 1);
            throw new InvalidOperationException();
        }

        Assert.Throws<InvalidOperationException>(() => Run(ProduceThreeAndFail, _consumed.Add));

        Assert.Equal([0, 1, 2], _consumed);
    }

    [Theory]
    [InlineData(1024, 2048)]
    [InlineData(100_000_000, 1)]
    public void The_producer_gets_no_further_than_the_queue_holds_and_ends_with_the_consumer(long bytes, int queueLength)
    {
        Thread producer = null;
        int begun = 0;

        // The producer waits once the queue is full. The consumer then fails at its first item, which ends both.
        void ProduceMany()
        {
            producer = Thread.CurrentThread;
            while (begun < 1_000_000)
            {
                begun++;
                _ahead.Add(begun, bytes);
            }
        }

        static void Fail(int item) => throw new TimeoutException();

        Assert.Throws<TimeoutException>(() => Run(ProduceMany, Fail));

        Assert.Equal(queueLength, begun);
        Assert.False(producer.IsAlive);
    }

    [Fact]
    public void Cancelling_ends_both_sides()
    {
        using var stop = new CancellationTokenSource();
        bool hasProducerEnded = false;
        void WaitUntilStopped()
        {
            _ahead.Stop.WaitHandle.WaitOne();
            hasProducerEnded = true;
        }

        // The consumer has nothing to take, so it calls the heartbeat, and that cancels the work.
        Assert.ThrowsAny<OperationCanceledException>(() => _ahead.Run(WaitUntilStopped, _consumed.Add, heartbeat: stop.Cancel, stop.Token));

        Assert.True(hasProducerEnded);
    }

    private void Produce(int count, long bytes)
    {
        for (int item = 0; item < count; item++)
        {
            _ahead.Add(item, bytes);
        }
    }

    private void Run(Action produce, Action<int> consume) => _ahead.Run(produce, consume, heartbeat: () => { }, CancellationToken.None);
}
