using System.Runtime.ExceptionServices;

namespace BufferManager.Text;

/// <summary>
/// Shares reading, parsing and delivery between two threads. A thread of its own reads into a ring of chunks, and the caller's
/// delivers the results. The parsing between is a queue of steps, which either thread may run, one at a time.
/// </summary>
/// <remarks>
/// The reader parses only while its ring is full, and the caller only while it has nothing to deliver. So the
/// parsing goes to whichever has time, which differs with the size of the cases and with the processor.
/// </remarks>
internal sealed class Relay
{
    private const int ChunkSize = 256 << 10;
    private const int RingLength = 16;

    /// <summary>Waking a thread costs as much as parsing a large case, so an idle caller is woken, and a full ring is read into again, only for this many chunks.</summary>
    private const int WakeChunks = 4;

    /// <summary>Results are gathered up to this many bytes while there is text. The caller's code then runs on several while it is in the cache.</summary>
    private const long BatchWeight = 512 << 10;

    /// <summary>The reader does not parse while this many bytes of results are not yet delivered.</summary>
    private const long MaxWeight = 1 << 20;

    private const int HeartbeatMilliseconds = 20;

    /// <summary>The last relay's ring. Touching new memory of this size takes as long as reading ten times as much.</summary>
    private static byte[]?[]? s_spareRing;

    private readonly object _gate = new();
    private readonly byte[]?[] _ring = Interlocked.Exchange(ref s_spareRing, null) ?? new byte[RingLength][];
    private readonly Queue<(Func<bool> Run, int Chunks)> _steps = new();
    private readonly Queue<Results> _results = new();

    /// <summary>What the running step has found. Null when none runs.</summary>
    private Results? _found;
    private int _nextChunk;
    private int _chunksInUse;
    private long _weight;
    private bool _hasEnded;
    private ExceptionDispatchInfo? _readFailure;

    private Relay(CancellationToken stop) => Stop = stop;

    /// <summary>Is cancelled when the caller wants no more. The reader must then end soon.</summary>
    public CancellationToken Stop { get; }

    /// <summary>Runs a reader to its end. However this returns, the thread has ended.</summary>
    /// <param name="read">The reader. What it or a step throws is thrown here, after the results before it.</param>
    /// <param name="deliver">Takes each result, on the caller's thread. It may throw.</param>
    /// <param name="heartbeat">Called on the caller's thread many times a second. It may throw.</param>
    /// <param name="cancellation">Stops both threads.</param>
    public static void Run(Action<Relay> read, Action<object> deliver, Action heartbeat, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var relay = new Relay(stop.Token);
        var thread = new Thread(() => relay.Read(read)) { IsBackground = true, Name = "BufferManager" };
        thread.Start();
        try
        {
            while (relay.Deliver(deliver))
            {
                heartbeat();
            }

            relay._readFailure?.Throw();
        }
        finally
        {
            stop.Cancel();
            lock (relay._gate)
            {
                Monitor.Pulse(relay._gate);
            }

            thread.Join();
            s_spareRing = relay._ring;
        }
    }

    /// <summary>For the reader: the array to fill next.</summary>
    public byte[] NextChunk() => _ring[_nextChunk] ??= new byte[ChunkSize];

    /// <summary>For the reader: queues a step, which does a short part of its work at each call, until it returns true.</summary>
    /// <param name="step">The work.</param>
    /// <param name="keepsChunk">Whether it needs the array of <see cref="NextChunk"/> until then.</param>
    public void Queue(Func<bool> step, bool keepsChunk = false)
    {
        int chunks = keepsChunk ? 1 : 0;
        _nextChunk = (_nextChunk + chunks) % RingLength;
        lock (_gate)
        {
            _steps.Enqueue((step, chunks));
            _chunksInUse += chunks;
            if (keepsChunk && _chunksInUse == WakeChunks)
            {
                Monitor.Pulse(_gate);
            }

            if (_chunksInUse == RingLength)
            {
                HelpUntil(RingLength - WakeChunks);
            }
        }
    }

    /// <summary>For a step: adds a result, which takes about <paramref name="weight"/> bytes.</summary>
    public void Emit(object result, long weight)
    {
        _found!.Items.Add(result);
        _found.Weight += weight;
    }

    private static ExceptionDispatchInfo? Try(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception exception)
        {
            return ExceptionDispatchInfo.Capture(exception);
        }
    }

    private void Read(Action<Relay> read)
    {
        ExceptionDispatchInfo? failure = Try(() => read(this));
        lock (_gate)
        {
            (_hasEnded, _readFailure) = (true, failure);
            Monitor.Pulse(_gate);

            // With nothing left to read, the thread is kept only for its help, which ends when the caller stops it.
            Try(() => HelpUntil(0));
        }
    }

    private void HelpUntil(int chunksInUse)
    {
        while (_chunksInUse > chunksInUse)
        {
            Stop.ThrowIfCancellationRequested();
            if (_found is null && _weight < MaxWeight)
            {
                RunStep();
            }
            else
            {
                Monitor.Wait(_gate);
            }
        }
    }

    /// <summary>Delivers the results of one step, or waits a while for some. Returns whether more may follow.</summary>
    private bool Deliver(Action<object> deliver)
    {
        Stop.ThrowIfCancellationRequested();
        Results results;
        lock (_gate)
        {
            if (_results.Count == 0)
            {
                if (_found is not null || (_steps.Count == 0 && !_hasEnded))
                {
                    Monitor.Wait(_gate, HeartbeatMilliseconds);
                }

                // One ring at most, so that a huge case does not keep the heartbeat waiting.
                for (int step = 0; step < RingLength && _found is null && _steps.Count > 0 && _weight < BatchWeight; step++)
                {
                    RunStep();
                }
            }

            if (_results.Count == 0)
            {
                return _found is not null || !_hasEnded;
            }

            results = _results.Dequeue();
        }

        results.Items.ForEach(deliver);
        results.Failure?.Throw();
        lock (_gate)
        {
            _weight -= results.Weight;
            Monitor.Pulse(_gate);
        }

        return true;
    }

    /// <summary>Called with the lock, which it gives up while the step runs.</summary>
    private void RunStep()
    {
        Results found = _found = new Results();
        (Func<bool> run, int chunks) = _steps.Peek();
        bool isDone = false;
        Monitor.Exit(_gate);
        found.Failure = Try(() =>
        {
            while (!isDone && found.Weight < BatchWeight)
            {
                isDone = run();
            }
        });
        Monitor.Enter(_gate);
        if (isDone)
        {
            _chunksInUse -= _steps.Dequeue().Chunks;
        }

        _results.Enqueue(found);
        (_found, _weight) = (null, _weight + found.Weight);
        Monitor.Pulse(_gate);
    }

    private sealed class Results
    {
        public List<object> Items { get; } = [];

        public long Weight { get; set; }

        public ExceptionDispatchInfo? Failure { get; set; }
    }
}
