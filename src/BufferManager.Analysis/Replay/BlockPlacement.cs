using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// Places an evictor's blocks one by one. A miss takes the next free buffer, or else that of the evicted block.
/// </summary>
internal struct BlockPlacement(Evictor evictor) : IBlockRule
{
    private readonly int[] _bufferOfEntry = new int[evictor.EntryCount];
    private int _usedBuffers;

    [MethodImpl(Jit.Inline)]
    public Placed Access(ulong block)
    {
        int entry = evictor.Show(block);
        if (evictor.WasHit)
        {
            return Placed.Hit(_bufferOfEntry[entry]);
        }

        int buffer = evictor.Evicted == Evictor.NoEntry ? _usedBuffers++ : _bufferOfEntry[evictor.Evicted];
        _bufferOfEntry[entry] = buffer;
        return Placed.Miss(buffer, evictor.EvictedBlock);
    }
}
