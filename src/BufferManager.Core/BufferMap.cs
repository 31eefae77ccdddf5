using System.Runtime.CompilerServices;
using BufferManager.Maps;
using BufferManager.Messages;
using BufferManager.Solving;

namespace BufferManager;

/// <summary>An immutable pool of buffers, each free, occupied with a worthiness of 1 to 9, or locked.</summary>
public sealed class BufferMap : IEquatable<BufferMap>
{
    /// <summary>2 TiB of 8 KiB pages. At this size a window's cost still fits in 32 bits, unsigned.</summary>
    internal const int MaxBufferCount = 1 << 28;

    private const int LongText = 1 << 20;

    // Export-Clixml asks for the text twice, as State and from ToString. A long one is made only once.
    private WeakReference<string>? _text;

    // Boxed, so that threads which count at the same time each publish a whole result.
    private StrongBox<Tally>? _tally;

    /// <summary>Takes ownership of <paramref name="cells"/>.</summary>
    internal BufferMap(ulong[] cells, int bufferCount, string? source = null)
    {
        Source = source;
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

    /// <summary>One character for each buffer, which takes two bytes. The map does not keep the text alive.</summary>
    public string State
    {
        get
        {
            if (BufferCount < LongText)
            {
                return GetStates(0, BufferCount);
            }

            if (_text is not { } known || !known.TryGetTarget(out string? text))
            {
                text = GetStates(0, BufferCount);
                _text = new WeakReference<string>(text);
            }

            return text;
        }
    }

    /// <summary>The buffers in the form of <see cref="Cells"/>. Never written to.</summary>
    internal ulong[] Packed { get; }

    /// <summary>The file of a pg_buffercache snapshot, which its windows repeat. It is null for any other map.</summary>
    internal string? Source { get; }

    private Tally Totals => (_tally ??= new StrongBox<Tally>(Tally.Of(Packed, 0, BufferCount))).Value;

    /// <summary>Reads a map from its state characters, which may span lines.</summary>
    /// <exception cref="BufferInputException">The text is empty or holds something that is no state.</exception>
    public static BufferMap Parse(string state)
    {
        var text = new StateText();
        text.Append(state ?? throw new ArgumentNullException(nameof(state)));
        return text.Build();
    }

    /// <summary>The state of one buffer: '0' to '9', or '*'.</summary>
    /// <param name="buffer">Its number, from 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pool has no such buffer.</exception>
    public char GetState(int buffer) => Cells.ToState(Cells.Get(Packed, Arguments.IndexOf(buffer, BufferCount)));

    /// <summary>
    /// Finds the cheapest run of unlocked buffers, the first of them on a tie. If there is none, the result says why.
    /// </summary>
    /// <param name="blockCount">K, the number of buffers in a window.</param>
    /// <param name="alignment">Admits only the starts 1, a+1, 2a+1 and so on, whatever the range.</param>
    /// <param name="firstBuffer">The first buffer that a window may cover.</param>
    /// <param name="lastBuffer">The last buffer that a window may cover. It may lie past the end of the pool.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is below 1, or the range ends before it begins.</exception>
    public FlushWindow FindWindow(int blockCount, int alignment = 1, int firstBuffer = 1, int lastBuffer = int.MaxValue) =>
        Finder(blockCount, alignment, firstBuffer, lastBuffer).Best();

    /// <summary>
    /// Finds the best window, then the best that does not overlap it, and so on. If there is none, one result says why.
    /// </summary>
    /// <param name="blockCount">K, the number of buffers in a window.</param>
    /// <param name="count">The most windows to give.</param>
    /// <param name="alignment">Admits only the starts 1, a+1, 2a+1 and so on, whatever the range.</param>
    /// <param name="firstBuffer">The first buffer that a window may cover.</param>
    /// <param name="lastBuffer">The last buffer that a window may cover. It may lie past the end of the pool.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is below 1, or the range ends before it begins.</exception>
    public IEnumerable<FlushWindow> FindWindows(
        int blockCount, int count, int alignment = 1, int firstBuffer = 1, int lastBuffer = int.MaxValue) =>
        Finder(blockCount, alignment, firstBuffer, lastBuffer).Top(count);

    /// <summary>Makes a pool that can be changed, in this state. The map stays as it is.</summary>
    public BufferPool ToPool() => new(this);

    /// <summary>Whether the other map has the same buffers in the same states.</summary>
    public bool Equals(BufferMap? other) =>
        other?.BufferCount == BufferCount
        && Enumerable.Range(0, Cells.WordsFor(BufferCount)).All(word => WordAt(word) == other.WordAt(word));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as BufferMap);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        Enumerable.Range(0, Cells.WordsFor(BufferCount))
            .Aggregate((ulong)BufferCount, (hash, word) => (hash * 31) + WordAt(word)).GetHashCode();

    /// <summary>Returns <see cref="State"/>.</summary>
    public override string ToString() => State;

    internal static BufferMap AllFree(int bufferCount) => new(new ulong[Cells.WordsFor(bufferCount)], bufferCount);

    /// <summary>
    /// A copy in which these ranges have one state. Its faults are those of input, as Edit-BufferMap reports them.
    /// </summary>
    internal BufferMap With(IEnumerable<(int Start, int Count)> ranges, string state)
    {
        if (state.Length != 1 || !Cells.IsState(state[0]))
        {
            throw new BufferInputException(
                ErrorIds.InvalidState, $"Found {Wording.Quote(state)}; expected one character, {Wording.AState}.");
        }

        BufferPool copy = ToPool();
        foreach ((int start, int count) in ranges)
        {
            CheckRange(start, count);
            copy.Set(start, count, state[0]);
        }

        return copy.ToMap();
    }

    /// <summary>
    /// The window at a given start, with its cost in this map. A start of 0 gives no window, for the given reason.
    /// </summary>
    internal FlushWindow WindowAt(int start, int blockCount, string reason)
    {
        var query = new WindowQuery(BufferCount, blockCount, 1, 1, int.MaxValue);
        if (start == 0)
        {
            return new FlushWindow(query, reason);
        }

        CheckRange(start, blockCount);
        Tally tally = Tally.Of(Packed, start - 1, blockCount);
        return new FlushWindow(query, start, tally.Worthiness, tally.Occupied);
    }

    /// <summary>The characters of a range; <paramref name="index"/> counts from 0.</summary>
    internal string GetStates(int index, int count) => StateString.Of(Packed, index, count);

    private WindowFinder Finder(int blockCount, int alignment, int firstBuffer, int lastBuffer) =>
        new(Packed, new WindowQuery(BufferCount, blockCount, alignment, firstBuffer, lastBuffer, Origin.OfMap(Source)));

    private void CheckRange(int start, int count)
    {
        if (Arguments.RangeFault(start, count, BufferCount) is { } fault)
        {
            throw new BufferInputException(ErrorIds.RangeOutsidePool, fault);
        }
    }

    // The cells past the last buffer may hold anything.
    private ulong WordAt(int word) => Packed[word] & Cells.Mask(word * Cells.PerWord, BufferCount);
}
