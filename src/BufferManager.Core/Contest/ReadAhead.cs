using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>Reads sources ahead of the caller, whose listener hears on its own thread just what it would hear from the parser.</summary>
internal sealed class ReadAhead(Relay relay, IContestListener listener) : IContestListener
{
    /// <summary>What a result weighs besides its states: more than a request takes, and about what an error does.</summary>
    private const long ItemWeight = 1024;

    /// <summary>Runs <paramref name="read"/> as <see cref="Relay.Run"/> does.</summary>
    public static void Run(Action<ReadAhead> read, IContestListener listener, Action heartbeat, CancellationToken cancellation) => Relay.Run(
        relay => read(new ReadAhead(relay, listener)),
        result =>
        {
            if (result is BufferRequest request)
            {
                listener.OnRequest(request);
            }
            else
            {
                ((Action)result)();
            }
        },
        heartbeat,
        cancellation);

    /// <summary>Reads one source. If it cannot be read, or memory runs out, that is its last error.</summary>
    public void Read(string? path, Func<CancellationToken, Stream> open, bool strict)
    {
        var source = new Source(relay, new ContestParser(path, this, strict), this);
        try
        {
            using (Stream content = open(relay.Stop))
            {
                StreamText.Copy(content, source, relay.NextChunk);
            }

            source.Finish();
        }
        catch (Exception exception) when (BufferInputException.Explaining(exception) is { } error)
        {
            source.Fail(error);
        }
    }

    /// <summary>Has the caller's thread do something, after all that was read before.</summary>
    public void Post(Action action) => relay.Queue(Once(() => Emit(action)));

    void IContestListener.OnRequest(BufferRequest request) => relay.Emit(request, ItemWeight + (request.BufferCount / 2));

    void IContestListener.OnError(BufferInputException exception) => Emit(() => listener.OnError(exception));

    void IContestListener.OnWarning(string message) => Emit(() => listener.OnWarning(message));

    void IContestListener.OnSkipped(string message) => Emit(() => listener.OnSkipped(message));

    private static Func<bool> Once(Action work) => () =>
    {
        work();
        return true;
    };

    private void Emit(Action action) => relay.Emit(action, ItemWeight);

    /// <summary>Stands in for a parser on the reader's thread, and turns each call into a step.</summary>
    private sealed class Source(Relay relay, ContestParser parser, IContestListener listener) : ITextSink
    {
        /// <summary>A chunk is parsed in slices, since that many tiny cases or errors would take far more memory than their text.</summary>
        private const int SliceLength = 64 << 10;

        private volatile bool _hasStopped;

        public bool HasStopped => _hasStopped;

        public void NoteWideEncoding() => Queue(Once(parser.NoteWideEncoding));

        public void Write(byte[] text, int start, int end)
        {
            if (start < end)
            {
                Queue(WriteSlice, keepsChunk: true);
            }

            bool WriteSlice()
            {
                int cut = StreamText.CutNear(text, start + SliceLength, end);
                parser.Write(text, start, cut);
                return (start = cut) == end;
            }
        }

        public void Finish() => Queue(Once(parser.Finish));

        public void Fail(BufferInputException error) => Queue(() => throw error);

        private void Queue(Func<bool> step, bool keepsChunk = false) => relay.Queue(() => _hasStopped || Run(step), keepsChunk);

        private bool Run(Func<bool> step)
        {
            try
            {
                bool isDone = step();
                _hasStopped = parser.HasStopped;
                return isDone;
            }
            catch (Exception exception) when (BufferInputException.Explaining(exception) is { } error)
            {
                listener.OnError(error);
                return _hasStopped = true;
            }
        }
    }
}
