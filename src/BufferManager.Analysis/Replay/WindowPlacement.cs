using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>Places each read in the cheapest window, with the worthiness that an evictor gives the blocks.</summary>
internal sealed class WindowPlacement(int bufferCount, Evictor evictor) : WindowPolicy(bufferCount)
{
    private int[] _entries = [];

    [MethodImpl(Jit.Hot)]
    protected override void Rate(ulong firstBlock, int count, int[] buffers, byte[] worthiness)
    {
        if (_entries.Length < count)
        {
            _entries = new int[buffers.Length];
        }

        ShowToEvictor(firstBlock, count);
        for (int offset = 0; offset < count; offset++)
        {
            worthiness[offset] = evictor.Rate(firstBlock + (ulong)offset, _entries[offset]);
        }
    }

    /// <summary>A block that the evictor evicts stays in its buffer, but is worth the least.</summary>
    [MethodImpl(Jit.Inline)]
    private void ShowToEvictor(ulong firstBlock, int count)
    {
        // Neighbours are mostly evicted together. So the buffer after the last is tried first, and they are set as one run.
        BlockIndex resident = Resident;
        int start = 0;
        int end = 0;
        for (int offset = 0; offset < count; offset++)
        {
            _entries[offset] = evictor.Show(firstBlock + (ulong)offset);
            if (evictor.Evicted == Evictor.NoEntry)
            {
                continue;
            }

            if (end > start && resident.Holds(end, evictor.EvictedBlock))
            {
                end++;
                continue;
            }

            int buffer = resident.Find(evictor.EvictedBlock);
            if (buffer >= 0)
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
            Pool.Fill(start, end - start, Evictor.Unwanted);
        }
    }
}
