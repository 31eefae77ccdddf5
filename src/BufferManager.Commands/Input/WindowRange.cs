using BufferManager.Maps;
using BufferManager.Messages;
using BufferManager.Solving;

namespace BufferManager.Commands;

/// <summary>The facts of a window, from a live one or from the property bag that a job or a file gives back.</summary>
internal readonly record struct WindowRange(int Start, int BlockCount, int BufferCount, string? Reason, Origin Origin)
{
    public static WindowRange From(object? input)
    {
        if (Values.Unwrap(input) is FlushWindow window)
        {
            return new WindowRange(window.Start, window.BlockCount, window.BufferCount, window.Reason, window.Origin);
        }

        return input is not null && PSObject.AsPSObject(input) is var bag
            && Values.Whole(Values.Get(bag, nameof(FlushWindow.Start)), 0) is { } start
            && Values.Whole(Values.Get(bag, nameof(FlushWindow.BlockCount)), 1) is { } blockCount
            && Values.Whole(Values.Get(bag, nameof(FlushWindow.BufferCount)), 1) is { } bufferCount
            ? new WindowRange(start, blockCount, bufferCount, Values.Text(Values.Get(bag, nameof(FlushWindow.Reason))), Pool.OriginOf(bag))
            : throw ErrorRecords.WrongObject(input, "a window from Find-FlushWindow");
    }

    /// <summary>One window, or those of a list.</summary>
    public static IEnumerable<WindowRange> AllIn(object? input) => Values.AsList(input)?.SelectMany(AllIn) ?? [From(input)];

    /// <summary>The buffers that the window covers in <paramref name="map"/>.</summary>
    public (int Start, int Count) In(BufferMap map) => Start == 0
        ? throw new BufferInputException(
            ErrorIds.WindowNotFound, $"No window was found for {Wording.Count(BlockCount, "block")}, so there is nothing to set. {Wording.Escape(Reason ?? "")}")
        : (SameSizeAs(map).Start, BlockCount);

    /// <summary>The window as it lies in <paramref name="map"/> now, which may have changed since it was found.</summary>
    public FlushWindow On(BufferMap map)
    {
        var query = new WindowQuery(map.BufferCount, BlockCount, 1, 1, int.MaxValue, Origin);
        if (SameSizeAs(map).Start == 0)
        {
            return new FlushWindow(query, Wording.Escape(Reason ?? ""));
        }

        Tally tally = Arguments.RangeFault(Start, BlockCount, map.BufferCount) is { } fault
            ? throw new BufferInputException(ErrorIds.RangeOutsidePool, fault)
            : Tally.Of(map.Packed, Start - 1, BlockCount);
        return new FlushWindow(query, Start, tally.Worthiness, tally.Occupied);
    }

    private WindowRange SameSizeAs(BufferMap map) => BufferCount == map.BufferCount
        ? this
        : throw new BufferInputException(
            ErrorIds.WindowFromOtherPool,
            $"The window is from a pool of {Wording.Count(BufferCount, "buffer")}, but this one has {Wording.Number(map.BufferCount)}.");
}
