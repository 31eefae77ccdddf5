namespace BufferManager.Running;

/// <summary>
/// Serves the pipes of a process. Each pipe has its own thread, because any read or write can block for ever.
/// That thread also closes the pipe, because closing it from another thread can block too.
/// </summary>
internal static class Pipes
{
    public static void Send(Stream pipe, ArraySegment<byte> bytes) =>
        Serve(pipe, () => pipe.Write(bytes.Array!, bytes.Offset, bytes.Count));

    public static Thread Serve(Stream pipe, Action work)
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
}
