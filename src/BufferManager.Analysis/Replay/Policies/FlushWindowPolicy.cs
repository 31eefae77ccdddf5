using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Replay;

/// <summary>The policy FlushWindow: a hit adds to a block's worthiness, and a clock hand takes from it.</summary>
internal sealed class FlushWindowPolicy(int bufferCount, Worthiness settings) : WindowPolicy(bufferCount)
{
    private int _hand;

    [MethodImpl(Jit.Hot)]
    protected override void Rate(ulong firstBlock, int count, int[] buffers, byte[] worthiness)
    {
        ulong[] cells = Pool.Packed;
        for (int offset = 0; offset < count; offset++)
        {
            int buffer = buffers[offset];
            int value = buffer < 0 ? settings.Initial : Cells.Get(cells, buffer) + settings.HitBonus;
            worthiness[offset] = (byte)Math.Min(value, Cells.MaxWorthiness);
        }
    }

    [MethodImpl(Jit.Hot)]
    protected override void AfterRequest(int missed)
    {
        // After eight laps no worthiness is above 1, so further whole laps change nothing.
        long steps = (long)missed * settings.AgingRate;
        long enough = (Cells.MaxWorthiness - 1L) * BufferCount;
        if (steps > enough)
        {
            steps = enough + (steps % BufferCount);
        }

        while (steps > 0)
        {
            int end = (int)Math.Min(_hand + steps, BufferCount);
            Pool.LowerTowardsOne(_hand, end);
            steps -= end - _hand;
            _hand = end == BufferCount ? 0 : end;
        }
    }
}
