using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>A list of numbers that grows by chunks of one size, without the copies and the spare room of a List.</summary>
internal sealed class ChunkedInts
{
    private const int ChunkBits = 16;
    private const int ChunkLength = 1 << ChunkBits;

    private readonly List<int[]> _chunks = [];

    public int Count { get; private set; }

    public ref int this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => ref _chunks[index >> ChunkBits][index & (ChunkLength - 1)];
    }

    /// <summary>Adds zeros, and returns the index of the first.</summary>
    [MethodImpl(Jit.Inline)]
    public int Grow(int count)
    {
        int first = Count;
        Count = checked(first + count);
        while (Count > (long)_chunks.Count * ChunkLength)
        {
            _chunks.Add(new int[ChunkLength]);
        }

        return first;
    }

    public void Clear()
    {
        _chunks.Clear();
        Count = 0;
    }
}
