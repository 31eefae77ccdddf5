namespace BufferManager.Contest;

/// <summary>What is wrong with a line. With its source and its case, it becomes an error.</summary>
internal sealed record Fault(string Id, long Line, long Column, string Found, string Expected, bool NamesCase = true);
