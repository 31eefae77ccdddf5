using System.Runtime.ExceptionServices;

namespace BufferManager.Commands;

/// <summary>A bounded queue between a producer, on a thread of its own, and a consumer, on the caller's.</summary>
/// <remarks>Items keep their order. They travel in batches, since waking a thread costs as much as parsing a large case.</remarks>
internal sealed class ReadAhead<T>
{
    private const long BatchBytes = 512 << 10;

    /// <summary>The producer waits while items of this many bytes are queued or being consumed.</summary>
    private const long MaxBytes = 4 * BatchBytes;

    private const int HeartbeatMilliseconds = 20;

    private readonly object _gate = new();
    private readonly Queue<Batch> _queue = new();
    private Batch _filling = new();
    private long _queuedBytes;
    private bool _hasEnded;
    private ExceptionDispatchInfo? _failure;

    /// <summary>Is cancelled when the consumer wants no more. The producer must then end soon.</summary>
    public CancellationToken Stop { get; private set; }

    /// <summary>Runs a producer to its end. The producer's thread has ended when this returns or throws.</summary>
    /// <param name="produce">Calls <see cref="Add"/>. What it throws is thrown here, after the items before it.</param>
    /// <param name="consume">Takes each item. It may throw.</param>
    /// <param name="heartbeat">Called on the caller's thread many times a second. It may throw.</param>
    /// <param name="cancellation">Stops both threads.</param>
    public void Run(Action produce, Action<T> consume, Action heartbeat, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Stop = stop.Token;
        var thread = new Thread(() => Produce(produce)) { IsBackground = true, Name = "BufferManager" };
        thread.Start();
        try
        {
            while (ConsumeBatch(consume))
            {
                heartbeat();
            }

            _failure?.Throw();
        }
        finally
        {
            stop.Cancel();
            Release(0);
            thread.Join();
        }
    }

    /// <summary>For the producer: adds an item that takes about this much memory, and waits if the queue is full.</summary>
    public void Add(T item, long bytes)
    {
        _filling.Items.Add(item);
        _filling.Bytes += bytes;
        if (_filling.Bytes < BatchBytes)
        {
            return;
        }

        lock (_gate)
        {
            QueueBatch();
            while (_queuedBytes >= MaxBytes)
            {
                Stop.ThrowIfCancellationRequested();
                Monitor.Wait(_gate);
            }
        }
    }

    private void Produce(Action produce)
    {
        try
        {
            produce();
        }
        catch (Exception exception)
        {
            _failure = ExceptionDispatchInfo.Capture(exception);
        }

        lock (_gate)
        {
            _hasEnded = true;
            QueueBatch();
        }
    }

    private void QueueBatch()
    {
        _queue.Enqueue(_filling);
        _queuedBytes += _filling.Bytes;
        _filling = new Batch();
        Monitor.Pulse(_gate);
    }

    /// <summary>Consumes one batch, or waits a while for one. Returns whether more may follow.</summary>
    private bool ConsumeBatch(Action<T> consume)
    {
        Stop.ThrowIfCancellationRequested();
        Batch batch;
        lock (_gate)
        {
            if (_queue.Count == 0)
            {
                if (_hasEnded)
                {
                    return false;
                }

                Monitor.Wait(_gate, HeartbeatMilliseconds);
                return true;
            }

            batch = _queue.Dequeue();
        }

        batch.Items.ForEach(consume);

        // Release the items before the producer makes more, because one item may use most of the memory.
        batch.Items.Clear();
        Release(batch.Bytes);
        return true;
    }

    private void Release(long bytes)
    {
        lock (_gate)
        {
            _queuedBytes -= bytes;
            Monitor.Pulse(_gate);
        }
    }

    private sealed class Batch
    {
        public List<T> Items { get; } = [];

        public long Bytes { get; set; }
    }
}
