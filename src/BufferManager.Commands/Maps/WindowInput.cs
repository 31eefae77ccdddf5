using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>The facts of a window, from a live one or from the property bag that a job or a file gives back.</summary>
internal readonly record struct WindowInput(int Start, int BlockCount, int BufferCount, string? Reason, Origin Origin)
{
    /// <summary>One window, or those of a list.</summary>
    public static IEnumerable<WindowInput> AllIn(object? input) => NestedLists.Flatten(input).Select(From);

    /// <summary>The buffers that the window covers in <paramref name="map"/>.</summary>
    public (int Start, int Count) RangeIn(BufferMap map)
    {
        if (Start == 0)
        {
            throw new BufferInputException(
                ErrorIds.WindowNotFound,
                $"No window was found for {Wording.Count(BlockCount, "block")}, so there is nothing to set. "
                + Wording.Escape(Reason ?? ""));
        }

        CheckSize(map);
        return (Start, BlockCount);
    }

    /// <summary>The window as it lies in <paramref name="map"/> now, which may have changed since it was found.</summary>
    public FlushWindow WindowIn(BufferMap map)
    {
        CheckSize(map);
        return map.WindowAt(Start, BlockCount, Wording.Escape(Reason ?? ""));
    }

    private static WindowInput From(object? input)
    {
        if (Values.Unwrap(input) is FlushWindow window)
        {
            return new WindowInput(window.Start, window.BlockCount, window.BufferCount, window.Reason, window.Origin);
        }

        PSObject bag = PSObject.AsPSObject(input ?? throw NoWindow(input));
        int Whole(string name, int least) => Values.Whole(Values.Get(bag, name), least) ?? throw NoWindow(input);

        return new WindowInput(
            Whole(nameof(FlushWindow.Start), 0),
            Whole(nameof(FlushWindow.BlockCount), 1),
            Whole(nameof(FlushWindow.BufferCount), 1),
            Values.GetText(bag, nameof(FlushWindow.Reason)),
            MapInput.OriginOf(bag));
    }

    private static BufferInputException NoWindow(object? input) =>
        ErrorRecords.WrongObject(input, "a window from Find-FlushWindow");

    private void CheckSize(BufferMap map)
    {
        if (BufferCount != map.BufferCount)
        {
            throw new BufferInputException(
                ErrorIds.WindowFromOtherPool,
                $"The window is from a pool of {Wording.Count(BufferCount, "buffer")}, "
                + $"but this one has {Wording.Number(map.BufferCount)}.");
        }
    }
}
