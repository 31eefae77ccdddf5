using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>
/// A map with what its carrier knew about it. Requests and maps are recognised by their properties
/// too, because jobs, remoting and Export-Clixml turn them into property bags.
/// </summary>
/// <remarks>
/// The map of a <paramref name="Live"/> pool is only a view of it. <see cref="Snapshot"/> is the one to keep.
/// </remarks>
internal readonly record struct MapInput(
    BufferMap Map, Origin? Origin = null, int? BlockCount = null, BufferPool? Live = null)
{
    private const string Expected = "a request, a map or a map's state text";

    public MapInput(BufferRequest request)
        : this(request.Map, request.Origin, request.BlockCount)
    {
    }

    /// <summary>Whether it came as state text.</summary>
    private bool IsText { get; init; }

    /// <param name="input">A request, a map or state text.</param>
    /// <param name="isArgument">Whether it was typed after a parameter, where PowerShell makes a number of 0042.</param>
    /// <param name="cancellation">Stops the reading of long text.</param>
    public static MapInput From(object? input, bool isArgument, CancellationToken cancellation)
    {
        switch (Values.Unwrap(input))
        {
            case BufferRequest request:
                return new MapInput(request);
            case BufferMap map:
                return new MapInput(map);
            case BufferPool live:
                return new MapInput(live.View, Live: live);
            case string text:
                return new MapInput(Parse(text, cancellation)) { IsText = true };
            case object number when Values.IsNumber(number):
                return isArgument
                    ? new MapInput(Parse(StateArgument.AsTyped(input!), cancellation))
                    : throw ErrorRecords.WrongObject(input, Expected + ". New-BufferMap makes one map of piped digits");
            case null or FileSystemInfo:
                throw ErrorRecords.WrongObject(input, Expected);
        }

        PSObject bag = PSObject.AsPSObject(input);
        int? blockCount = Values.Whole(Values.Get(bag, nameof(BufferRequest.BlockCount)), 1);
        return blockCount is not null && Values.Get(bag, nameof(BufferRequest.Map)) is { } inner
            ? new MapInput(MapOf(bag, inner, cancellation), OriginOf(bag), blockCount)
            : new MapInput(MapOf(bag, bag, cancellation));
    }

    public static Origin OriginOf(PSObject bag) => new(
        Values.GetText(bag, nameof(BufferRequest.Source)) is { Length: > 0 } source ? source : null,
        Values.Whole(Values.Get(bag, nameof(BufferRequest.Case)), 1) ?? 1);

    public BufferMap Snapshot() => Live?.ToMap() ?? Map;

    /// <summary>The K of a request. For a map it is an error.</summary>
    public int OwnBlockCount() => BlockCount ?? throw ErrorRecords.BlockCountRequired(IsText);

    public BufferRequest ToRequest(int blockCount) => new(Origin ?? BufferManager.Origin.OfMap(Map.Source), Snapshot(), blockCount);

    private static BufferMap MapOf(PSObject carrier, object value, CancellationToken cancellation)
    {
        object? Property(string name) => Values.Unwrap(Values.Get(PSObject.AsPSObject(value), name));

        // Near the depth limit of serialisation a map is left as its text: its states, or its type if those did not fit.
        BufferMap map = Values.Unwrap(value) switch
        {
            BufferMap live => live,
            BufferPool live => live.ToMap(),
            string text when text != typeof(BufferMap).FullName => Parse(text, cancellation),
            string => throw ErrorRecords.StatesNotSaved(),
            _ when Property(nameof(BufferMap.State)) is string text => Parse(text, cancellation),
            _ when Property(nameof(BufferMap.LockedCount)) is not null => throw ErrorRecords.StatesNotSaved(),
            _ => throw ErrorRecords.WrongObject(carrier, Expected),
        };

        // A spreadsheet on the way drops leading zeros; the count that travelled along shows it.
        return Values.Whole(Values.Get(carrier, nameof(BufferMap.BufferCount)), 0) is { } count && count != map.BufferCount
            ? throw new BufferInputException(
                ErrorIds.InvalidInputObject,
                $"Found a map with {Wording.Count(map.BufferCount, "state")}; "
                + $"expected its {count} buffers to have as many states.")
            : map;
    }

    private static BufferMap Parse(string text, CancellationToken cancellation)
    {
        var states = new StateText();
        StateArgument.AppendText(states, text, cancellation);
        return states.Build();
    }
}
