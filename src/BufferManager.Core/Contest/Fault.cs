namespace BufferManager.Contest;

/// <summary>An error that does not know its case yet: only the lines after a fault show which case it is in.</summary>
internal sealed record Fault(string Id, long Line, long Column, string Found, string Expected, bool NamesCase = true);
