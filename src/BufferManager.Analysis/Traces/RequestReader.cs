using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>A run of blocks that a trace asks for. A request of no bytes has no block.</summary>
internal readonly record struct BlockRequest(ulong FirstBlock, int Count, Direction Direction);

/// <summary>Reads the rows of one format.</summary>
internal abstract class RequestReader
{
    /// <summary>
    /// What the format takes for a request, if that is not plain. It ends the error for a trace with none.
    /// </summary>
    public virtual string WhatCounts => "";

    /// <summary>Gives the request in a row. False means that it holds none, and a bad row is an exception.</summary>
    public abstract bool TryRead(Row row, out BlockRequest request);
}
