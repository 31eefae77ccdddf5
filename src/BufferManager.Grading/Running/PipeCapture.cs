using System.Text;

namespace BufferManager.Running;

/// <summary>
/// Reads a pipe until it ends or this is disposed. It keeps the start and the end of the text, and drops the middle.
/// A read can block for ever, so it has its own thread. That thread also closes the pipe, which could block any other one.
/// </summary>
internal sealed class PipeCapture : IDisposable
{
    private readonly MemoryStream _start = new();
    private readonly Queue<byte[]> _end = new();
    private readonly int _startLimit;
    private readonly int _endLimit;
    private readonly Thread _thread;
    private int _endLength;
    private long _length;
    private volatile bool _isDisposed;

    public PipeCapture(Stream pipe, int startLimit, int endLimit = 0)
    {
        _startLimit = startLimit;
        _endLimit = endLimit;
        _thread = new Thread(() => ReadAndClose(pipe)) { IsBackground = true };
        _thread.Start();
    }

    /// <summary>The number of bytes that have come, including those that were dropped.</summary>
    public long Length => Interlocked.Read(ref _length);

    public string Text
    {
        get
        {
            lock (_start)
            {
                string start = Encoding.UTF8.GetString(_start.GetBuffer(), 0, (int)_start.Length);
                if (_end.Count == 0)
                {
                    return start;
                }

                string gap = _start.Length + _endLength < _length ? "\n" : "";
                return start + gap + Encoding.UTF8.GetString([.. _end.SelectMany(static piece => piece)]);
            }
        }
    }

    public bool WaitForEnd(int milliseconds) => _thread.Join(milliseconds);

    public void Dispose() => _isDisposed = true;

    private void ReadAndClose(Stream pipe)
    {
        using (pipe)
        {
            try
            {
                Read(pipe);
            }
            catch (IOException)
            {
                // The program has closed its end.
            }
        }
    }

    private void Read(Stream pipe)
    {
        byte[] buffer = new byte[4096];
        while (!_isDisposed)
        {
            int count = pipe.Read(buffer, 0, buffer.Length);
            if (count == 0)
            {
                return;
            }

            lock (_start)
            {
                Keep(buffer, count);
            }
        }
    }

    private void Keep(byte[] buffer, int count)
    {
        Interlocked.Add(ref _length, count);
        int forStart = (int)Math.Min(count, _startLimit - _start.Length);
        _start.Write(buffer, 0, forStart);
        if (forStart == count)
        {
            return;
        }

        byte[] piece = new byte[count - forStart];
        Array.Copy(buffer, forStart, piece, 0, piece.Length);
        _end.Enqueue(piece);
        _endLength += piece.Length;
        while (_endLength > _endLimit)
        {
            _endLength -= _end.Dequeue().Length;
        }
    }
}
