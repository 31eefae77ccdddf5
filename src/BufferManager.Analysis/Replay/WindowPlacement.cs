using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>Places each read in the cheapest window, with the worthiness that a judge gives the blocks.</summary>
internal sealed class WindowPlacement(int bufferCount, Judge judge) : WindowPolicy(bufferCount)
{
    private int[] _entries = [];

    [MethodImpl(Jit.Hot)]
    protected override void Rate(ulong firstBlock, int count, int[] buffers, byte[] worthiness)
    {
        if (_entries.Length < count)
        {
            _entries = new int[buffers.Length];
        }

        ShowToJudge(firstBlock, count);
        for (int offset = 0; offset < count; offset++)
        {
            worthiness[offset] = judge.Rate(firstBlock + (ulong)offset, _entries[offset]);
        }
    }

    /// <summary>A block that the judge evicts stays in its buffer, but is worth the least.</summary>
    [MethodImpl(Jit.Inline)]
    private void ShowToJudge(ulong firstBlock, int count)
    {
        // Neighbours are mostly evicted together. So the buffer after the last is tried first, and they are set as one run.
        BlockIndex resident = Resident;
        int start = 0;
        int end = 0;
        for (int offset = 0; offset < count; offset++)
        {
            _entries[offset] = judge.Show(firstBlock + (ulong)offset);
            if (judge.Evicted == Judge.NoEntry)
            {
                continue;
            }

            if (end > start && resident.Holds(end, judge.EvictedBlock))
            {
                end++;
            }
            else if (resident.Find(judge.EvictedBlock) is >= 0 and int buffer)
            {
                SetUnwanted(start, end);
                start = buffer;
                end = buffer + 1;
            }
        }

        SetUnwanted(start, end);
    }

    [MethodImpl(Jit.Inline)]
    private void SetUnwanted(int start, int end)
    {
        if (end > start)
        {
            Pool.Fill(start, end - start, Judge.Unwanted);
        }
    }
}
