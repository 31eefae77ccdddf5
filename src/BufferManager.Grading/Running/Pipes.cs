using System.Text;

namespace BufferManager.Running;

/// <summary>
/// Serves the pipes of a process. Each pipe has its own thread, because any read or write can block for ever.
/// That thread also closes the pipe, because closing it from another thread can block too.
/// </summary>
internal static class Pipes
{
    public static void Send(Stream pipe, byte[] bytes) => Serve(pipe, () => pipe.Write(bytes, 0, bytes.Length));

    private static Thread Serve(Stream pipe, Action work)
    {
        var thread = new Thread(() =>
        {
            try
            {
                using (pipe)
                {
                    work();
                }
            }
            catch (IOException)
            {
                // The program has closed its end. It is allowed to exit without reading all its input.
            }
        });
        thread.IsBackground = true;
        thread.Start();
        return thread;
    }

    /// <summary>Reads a pipe until it ends or this is disposed. Bytes beyond the limit are dropped.</summary>
    public sealed class Capture : IDisposable
    {
        private readonly MemoryStream _kept = new();
        private readonly Thread _thread;
        private volatile bool _isOverLimit;
        private volatile bool _isDisposed;

        public Capture(Stream pipe, int limit) => _thread = Serve(pipe, () => Read(pipe, limit));

        public bool IsOverLimit => _isOverLimit;

        public string Text
        {
            get
            {
                lock (_kept)
                {
                    return Encoding.UTF8.GetString(_kept.GetBuffer(), 0, (int)_kept.Length);
                }
            }
        }

        public bool WaitForEnd(int milliseconds) => _thread.Join(milliseconds);

        public void Dispose() => _isDisposed = true;

        private void Read(Stream pipe, int limit)
        {
            byte[] buffer = new byte[4096];
            while (!_isDisposed && pipe.Read(buffer, 0, buffer.Length) is > 0 and int count)
            {
                lock (_kept)
                {
                    _isOverLimit |= _kept.Length + count > limit;
                    _kept.Write(buffer, 0, (int)Math.Min(count, limit - _kept.Length));
                }
            }
        }
    }
}
