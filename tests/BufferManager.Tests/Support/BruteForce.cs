namespace BufferManager.Tests;

/// <summary>The problem as it is stated, on text, with nothing clever. Starts count from 1.</summary>
internal static class BruteForce
{
    public static List<(int Start, long Cost)> Top(string state, int length, int count = 1, int alignment = 1)
    {
        var windows = new List<(int Start, long Cost)>();
        for (int index = 0; index + length <= state.Length; index += alignment)
        {
            ReadOnlySpan<char> window = state.AsSpan(index, length);
            if (!window.Contains('*'))
            {
                long cost = 0;
                foreach (char digit in window)
                {
                    cost += digit - '0';
                }

                windows.Add((index + 1, cost));
            }
        }

        var taken = new List<(int Start, long Cost)>();
        foreach (var window in windows.OrderBy(window => window.Cost))
        {
            if (taken.Count < count && taken.All(other => Math.Abs(other.Start - window.Start) >= length))
            {
                taken.Add(window);
            }
        }

        return taken;
    }

    public static (int Start, long Cost) Best(string state, int length, int alignment = 1) =>
        Top(state, length, 1, alignment).FirstOrDefault();
}
