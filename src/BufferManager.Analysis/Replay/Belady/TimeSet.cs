using System.Numerics;
using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// A set of times that gives up its latest. It has a bit for each time, and above each 64 bits one
/// that says whether any is set.
/// </summary>
internal sealed class TimeSet
{
    /// <summary>From the bits of the times up to a single word.</summary>
    private readonly ulong[][] _levels;

    public TimeSet(int timeCount)
    {
        List<ulong[]> levels = [];
        for (int bits = timeCount; levels.Count == 0 || bits > 1; bits = levels[levels.Count - 1].Length)
        {
            levels.Add(new ulong[(bits + 63) / 64]);
        }

        _levels = [.. levels];
    }

    [MethodImpl(Jit.Inline)]
    public void Add(int time)
    {
        foreach (ulong[] level in _levels)
        {
            ulong before = level[time >> 6];
            level[time >> 6] = before | (1UL << time);
            if (before != 0)
            {
                return;
            }

            time >>= 6;
        }
    }

    /// <summary>The set must not be empty.</summary>
    [MethodImpl(Jit.Inline)]
    public int RemoveLatest()
    {
        int latest = 0;
        for (int level = _levels.Length - 1; level >= 0; level--)
        {
            latest = (latest << 6) + 63 - BitOperations.LeadingZeroCount(_levels[level][latest]);
        }

        int index = latest;
        foreach (ulong[] level in _levels)
        {
            level[index >> 6] &= ~(1UL << index);
            index >>= 6;
            if (level[index] != 0)
            {
                break;
            }
        }

        return latest;
    }
}
