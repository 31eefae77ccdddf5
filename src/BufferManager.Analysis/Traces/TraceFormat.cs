using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>A published layout of traces.</summary>
/// <param name="Name">As -Format takes it.</param>
internal abstract record TraceFormat(string Name)
{
    /// <summary>The publisher's names for the columns, if it has any.</summary>
    public string[] Header { get; init; } = [];
}

/// <summary>A format whose lines are words and no table.</summary>
/// <param name="Name">As -Format takes it.</param>
/// <param name="Fits">Whether the first rows, cut at their blanks, are in this format.</param>
/// <param name="Open">Makes its reader.</param>
internal sealed record LineFormat(string Name, Func<IReadOnlyList<Row>, bool> Fits, Func<RequestBuilder, RequestReader> Open)
    : TraceFormat(Name);

/// <summary>A table whose columns are found by their headings, but need a reader of their own.</summary>
/// <param name="Name">As -Format takes it.</param>
/// <param name="Publisher">The program that writes it.</param>
/// <param name="Open">Makes its reader, given the field of each heading.</param>
internal sealed record ExportFormat(string Name, string Publisher, Func<RequestBuilder, int[], RequestReader> Open)
    : TraceFormat(Name);
