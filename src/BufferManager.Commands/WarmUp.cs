using System.Text;

namespace BufferManager.Commands;

/// <summary>
/// Reads and solves one case on a spare core while PowerShell finishes the import. The runtime then has the reader and the
/// solver compiled when the first real case arrives. A script usually calls the module only once, so this time matters.
/// </summary>
internal static class WarmUp
{
    private static int s_hasStarted;

    /// <summary>Does nothing after the first call in a process, or on a machine with one core.</summary>
    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref s_hasStarted, 1) == 0)
        {
            // A pool thread does not keep the process alive.
            ThreadPool.UnsafeQueueUserWorkItem(Run, null);
        }
    }

    /// <summary>The case is long enough for every kernel of the solver, and its lines take both paths of the reader.</summary>
    public static int Solve()
    {
        var text = new StringBuilder("2\n\n8000 2048\n");
        text.Insert(text.Length, new string('5', 80) + "\n", 100);
        text.Append("\n12 1\n99999999999*");
        using var stream = new MemoryStream(Encoding.ASCII.GetBytes(text.ToString()));
        int sum = 0;
        foreach (BufferRequest request in BufferInput.Read(stream))
        {
            sum += request.FindWindow().Start;
        }

        return sum;
    }

    private static void Run(object? state)
    {
        try
        {
            Solve();
        }
        catch (Exception)
        {
            // An exception on this thread would end the process. If the cause lasts, the real call will report it.
        }
    }
}
