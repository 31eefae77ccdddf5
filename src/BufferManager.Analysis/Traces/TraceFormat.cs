using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>A published layout of traces.</summary>
internal abstract record TraceFormat(string Name)
{
    /// <summary>The publisher's names for the columns, if it has any.</summary>
    public string[] Header { get; init; } = [];
}

/// <summary>A format whose lines are words, not a table. Fits recognises it from the first rows, split at blanks.</summary>
internal sealed record LineFormat(string Name, Func<IReadOnlyList<Row>, bool> Fits, Func<RequestBuilder, RequestReader> Open)
    : TraceFormat(Name);

/// <summary>A table whose columns are found by their headings, but need a reader of their own. Open gets their fields.</summary>
internal sealed record ExportFormat(string Name, string Publisher, Func<RequestBuilder, int[], RequestReader> Open)
    : TraceFormat(Name);
