namespace BufferManager.Traces;

/// <summary>The latest requests of a trace, held back because a later event may still cancel one.</summary>
internal sealed class HeldRequests
{
    /// <summary>Far more than a device has in flight.</summary>
    public const int Capacity = 1 << 16;

    private readonly BlockRequest[] _ring = new BlockRequest[Capacity];

    /// <summary>Where in the ring each request is that has been neither completed nor cancelled.</summary>
    private readonly Dictionary<BlockRequest, int> _inFlight = [];
    private long _count;

    public bool HasReleased => _count > Capacity;

    /// <summary>
    /// Holds a request, and gives the oldest in its place. That has no block while there is room,
    /// or if it was cancelled.
    /// </summary>
    public BlockRequest Exchange(BlockRequest request)
    {
        int slot = (int)(_count++ % Capacity);
        BlockRequest oldest = _ring[slot];
        if (_inFlight.TryGetValue(oldest, out int latest) && latest == slot)
        {
            _inFlight.Remove(oldest);
        }

        _ring[slot] = request;
        _inFlight[request] = slot;
        return oldest;
    }

    /// <summary>Ends the flight of the latest request like this one, if there is one.</summary>
    public void Settle(BlockRequest request, bool isCancelled)
    {
        if (isCancelled && _inFlight.TryGetValue(request, out int slot))
        {
            _ring[slot] = default;
        }

        _inFlight.Remove(request);
    }

    /// <summary>Those that are still held, oldest first.</summary>
    public IEnumerable<BlockRequest> Rest()
    {
        for (long number = Math.Max(0, _count - Capacity); number < _count; number++)
        {
            yield return _ring[number % Capacity];
        }
    }
}
