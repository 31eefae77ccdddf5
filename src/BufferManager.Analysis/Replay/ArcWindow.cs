using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>The flush window, with ARC as the judge of worthiness.</summary>
internal sealed class ArcWindow(int bufferCount) : WindowPolicy(bufferCount)
{
    private const byte Evicted = 1;
    private const byte SeenOnce = 5;
    private const byte SeenAgain = 9;

    private readonly ArcLists _lists = new(bufferCount);
    private int[] _entries = [];

    [MethodImpl(Jit.Hot)]
    protected override void Judge(ulong firstBlock, int count, int[] buffers, byte[] worth)
    {
        int[] entries = _entries.Length >= count ? _entries : _entries = new int[buffers.Length];

        // Neighbours are mostly evicted together. So the buffer after the last is tried first, and they are marked as one run.
        (BlockIndex resident, ArcLists lists, int start, int end) = (Resident, _lists, 0, 0);
        for (int offset = 0; offset < count; offset++)
        {
            entries[offset] = lists.Touch(firstBlock + (ulong)offset);
            if (lists.Evicted < 0)
            {
                continue;
            }

            if (end > start && resident.Holds(end, lists.EvictedBlock))
            {
                end++;
            }
            else if (resident.Find(lists.EvictedBlock) is >= 0 and int buffer)
            {
                Demote(start, end);
                (start, end) = (buffer, buffer + 1);
            }
        }

        Demote(start, end);
        for (int offset = 0; offset < count; offset++)
        {
            worth[offset] = lists.ListOf(entries[offset], firstBlock + (ulong)offset) switch { ArcLists.T1 => SeenOnce, ArcLists.T2 => SeenAgain, _ => Evicted };
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Demote(int start, int end)
    {
        if (end > start)
        {
            Pool.Fill(start, end - start, Evicted);
        }
    }
}
