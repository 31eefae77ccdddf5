using System.Diagnostics;

namespace BufferManager.Benchmarks;

public static class PoolLoad
{
    /// <summary>Finds and locks windows in a new pool, and returns the nanoseconds for each after the first search.</summary>
    public static double Serve(BufferMap map, int blockCount, int requests)
    {
        BufferPool pool = map.ToPool();
        pool.Set(pool.FindWindow(blockCount).Start, blockCount, '*');
        var watch = Stopwatch.StartNew();
        for (int i = 0; i < requests; i++)
        {
            pool.Set(pool.FindWindow(blockCount).Start, blockCount, '*');
        }

        return watch.Elapsed.TotalNanoseconds / requests;
    }
}
