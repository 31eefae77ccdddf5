using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager;

/// <summary>An immutable pool of buffers, each free, occupied with a worthiness of 1 to 9, or locked.</summary>
public sealed class BufferMap
{
    /// <summary>2 TiB of 8 KiB pages. At this size a window's cost still fits in 32 bits, unsigned.</summary>
    internal const int MaxBufferCount = 1 << 28;

    // Boxed, so that threads which count at the same time each publish a whole result.
    private StrongBox<Tally>? _tally;

    /// <summary>Takes ownership of <paramref name="cells"/>.</summary>
    internal BufferMap(ulong[] cells, int bufferCount)
    {
        Packed = cells;
        BufferCount = bufferCount;
    }

    /// <summary>The number of buffers, N.</summary>
    public int BufferCount { get; }

    /// <summary>The number of buffers in state 0.</summary>
    public int FreeCount => BufferCount - OccupiedCount - LockedCount;

    /// <summary>The number of buffers in a state from 1 to 9.</summary>
    public int OccupiedCount => Totals.Occupied;

    /// <summary>The number of buffers in state *.</summary>
    public int LockedCount => Totals.Locked;

    /// <summary>One character for each buffer. The text is made on every call and is not kept.</summary>
    public string State => GetState(0, BufferCount);

    /// <summary>The buffers in the form of <see cref="Cells"/>. Never written to.</summary>
    internal ulong[] Packed { get; }

    private Tally Totals => (_tally ??= new StrongBox<Tally>(Tally.Of(Packed, 0, BufferCount))).Value;

    /// <summary>Reads a map from its state characters, which may span lines.</summary>
    /// <exception cref="BufferInputException">The text is empty or holds something that is no state.</exception>
    public static BufferMap Parse(string state)
    {
        var text = new StateText();
        text.Append(state ?? throw new ArgumentNullException(nameof(state)));
        return text.Build();
    }

    /// <summary>Returns <see cref="State"/>.</summary>
    public override string ToString() => State;

    internal static BufferMap AllFree(int bufferCount) => new(new ulong[Cells.WordsFor(bufferCount)], bufferCount);

    /// <summary>The characters of a range; <paramref name="index"/> counts from 0.</summary>
    [MethodImpl(Jit.Hot)]
    internal string GetState(int index, int count)
    {
        var characters = new char[count];
        for (int i = 0; i < characters.Length; i++)
        {
            characters[i] = Cells.ToState(Cells.Get(Packed, index + i));
        }

        return new string(characters);
    }
}
