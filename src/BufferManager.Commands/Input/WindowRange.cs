using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>The place of a window, from a live one or from the property bag that a job or a file gives back.</summary>
internal readonly record struct WindowRange(int Start, int BlockCount, int BufferCount, string? Reason)
{
    public static WindowRange From(object? input)
    {
        if (Values.Unwrap(input) is FlushWindow window)
        {
            return new WindowRange(window.Start, window.BlockCount, window.BufferCount, window.Reason);
        }

        return input is not null && PSObject.AsPSObject(input) is var bag
            && Values.Whole(Values.Get(bag, nameof(FlushWindow.Start)), 0) is { } start
            && Values.Whole(Values.Get(bag, nameof(FlushWindow.BlockCount)), 1) is { } blockCount
            && Values.Whole(Values.Get(bag, nameof(FlushWindow.BufferCount)), 1) is { } bufferCount
            ? new WindowRange(start, blockCount, bufferCount, Values.Text(Values.Get(bag, nameof(FlushWindow.Reason))))
            : throw ErrorRecords.WrongObject(input, "a window from Find-FlushWindow");
    }

    /// <summary>The buffers that the window covers in <paramref name="map"/>.</summary>
    public (int Start, int Count) In(BufferMap map)
    {
        if (Start == 0)
        {
            throw new BufferInputException(
                ErrorIds.WindowNotFound, $"No window was found for {Wording.Count(BlockCount, "block")}, so there is nothing to set. {Wording.Escape(Reason ?? "")}");
        }

        return BufferCount == map.BufferCount
            ? (Start, BlockCount)
            : throw new BufferInputException(
                ErrorIds.WindowFromOtherPool,
                $"The window is from a pool of {Wording.Count(BufferCount, "buffer")}, but this one has {Wording.Number(map.BufferCount)}.");
    }
}
