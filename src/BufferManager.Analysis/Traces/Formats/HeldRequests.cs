namespace BufferManager.Traces;

/// <summary>One I/O. Its sectors tell it from another in the same blocks.</summary>
internal readonly record struct DiskIo(BlockRequest Request, ulong Sector, ulong SectorCount)
{
    // Hashing every member would take a tenth of the time of reading.
    public override int GetHashCode() => (Sector + Request.FirstBlock).GetHashCode();
}

/// <summary>The latest requests of a trace, held back because a later event may still cancel one.</summary>
internal sealed class HeldRequests
{
    /// <summary>Far more than a device has in flight.</summary>
    public const int Capacity = 1 << 16;

    private readonly DiskIo[] _ring = new DiskIo[Capacity];

    /// <summary>Where in the ring each request is that has been neither completed nor cancelled.</summary>
    private readonly Dictionary<DiskIo, int> _inFlight = [];
    private long _count;

    public bool HasReleased => _count > Capacity;

    /// <summary>
    /// Holds a request, and gives the oldest in its place. That has no block while there is room,
    /// or if it was cancelled.
    /// </summary>
    public BlockRequest Exchange(DiskIo io)
    {
        int slot = (int)(_count++ % Capacity);
        DiskIo oldest = _ring[slot];
        if (_inFlight.TryGetValue(oldest, out int latest) && latest == slot)
        {
            _inFlight.Remove(oldest);
        }

        _ring[slot] = io;
        _inFlight[io] = slot;
        return oldest.Request;
    }

    /// <summary>Ends the flight of the latest I/O like this one, if there is one.</summary>
    public void Settle(DiskIo io, bool isCancelled)
    {
        if (isCancelled && _inFlight.TryGetValue(io, out int slot))
        {
            _ring[slot] = default;
        }

        _inFlight.Remove(io);
    }

    /// <summary>Those that are still held, oldest first. Unused slots give requests with no block.</summary>
    public IEnumerable<BlockRequest> Rest() =>
        _ring.Skip((int)(_count % Capacity)).Concat(_ring.Take((int)(_count % Capacity))).Select(static io => io.Request);
}
