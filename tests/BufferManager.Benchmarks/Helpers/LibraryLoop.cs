namespace BufferManager.Benchmarks;

/// <summary>The main job as a C# program does it.</summary>
public static class LibraryLoop
{
    public static long SumOfAnswers(string path)
    {
        long sum = 0;
        foreach (BufferRequest request in BufferInput.Read(path))
        {
            sum += request.FindWindow().Start;
        }

        return sum;
    }
}
