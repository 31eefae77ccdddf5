using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>A run of blocks that a trace asks for. A request of no bytes has no block.</summary>
internal readonly record struct BlockRequest(ulong FirstBlock, int Count, Direction Direction);

/// <summary>Reads the rows of one format.</summary>
internal abstract class RequestReader
{
    /// <summary>What the format takes for a request, if that is not plain. It ends the error for a trace with none.</summary>
    public virtual string WhatCounts => "";

    /// <summary>What there is to say about how the trace was read, once all of it is.</summary>
    public virtual string? Remark => null;

    /// <summary>Reads a row and gives the next request. False means that the row held none, and a bad row is an exception.</summary>
    public abstract bool TryRead(Row row, out BlockRequest request);

    /// <summary>How much of a line can be read. A format that is no table takes every line, and knows its own titles.</summary>
    public virtual Legibility LegibilityOf(Row row) => Legibility.All;

    /// <summary>The requests that it has held back, after the last row.</summary>
    public virtual IEnumerable<BlockRequest> Rest() => [];
}
