using System.Text;

namespace BufferManager.Commands;

/// <summary>
/// Reads and solves two cases on a spare core while PowerShell finishes the import. The reader and the solver are then
/// already compiled when the first real case arrives. A script usually calls the module only once, so this time matters.
/// </summary>
internal static class WarmUp
{
    private static int s_hasStarted;

    /// <summary>Does nothing after the first call in a process, or on a machine with one core.</summary>
    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref s_hasStarted, 1) == 0)
        {
            // A task runs on a background thread, so it cannot keep the process alive. It also keeps any exception to itself.
            Task.Factory.StartNew(static () => { Solve(); }, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    /// <summary>The first case is long enough for the vector code. The second takes the paths for short and unfinished lines.</summary>
    public static List<FlushWindow> Solve()
    {
        var text = new StringBuilder("2\n\n8000 2048\n");
        text.Insert(text.Length, new string('5', 80) + "\n", 100).Append("\n12 1\n99999999998*");
        using var stream = new MemoryStream(Encoding.ASCII.GetBytes(text.ToString()));
        List<FlushWindow> windows = [];
        foreach (BufferRequest request in BufferInput.Read(stream))
        {
            windows.Add(request.FindWindow());
        }

        return windows;
    }
}
