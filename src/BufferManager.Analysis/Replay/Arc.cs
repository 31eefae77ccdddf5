using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>ARC itself. A miss takes the next free buffer, or else its victim's.</summary>
internal struct Arc(int bufferCount) : IBlockRule
{
    private readonly ArcLists _lists = new(bufferCount);
    private readonly int[] _bufferOf = new int[2 * bufferCount];
    private int _used;

    [MethodImpl(Jit.Inline)]
    public int Access(ulong block)
    {
        int entry = _lists.Touch(block);
        return _lists.WasHit ? -1 : _bufferOf[entry] = _lists.Evicted < 0 ? _used++ : _bufferOf[_lists.Evicted];
    }
}
