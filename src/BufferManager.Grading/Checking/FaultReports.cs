using System.Text.RegularExpressions;

namespace BufferManager.Checking;

/// <summary>Reads the reports that a checked build prints. Each has a description and a stack trace, and ends at a blank line.</summary>
/// <param name="nameOfUserFile">Takes a path from a stack trace. It returns null unless the file is the user's own.</param>
internal sealed class FaultReports(Func<string, string?> nameOfUserFile)
{
    /// <summary>The form that the recipe for C and C++ asks for, and that of Free Pascal.</summary>
    private const string Frame = @"(?m)^at (?<file>.+):(?<line>\d+)$| line (?<line>\d+) of (?<file>.+)$";

    /// <summary>Returns the first fault, or null if the text has no report that leads to the user's code.</summary>
    public Fault? FirstIn(string text)
    {
        text = text.Replace("\r\n", "\n");
        IEnumerable<Fault?> inOrder =
            from kind in FaultKind.All
            let start = Regex.Match(text, kind.Pattern)
            where start.Success
            orderby start.Index
            select Locate(kind, ReportAt(text, start.Index));
        Fault[] faults = [.. inOrder.OfType<Fault>()];
        if (faults.Length == 0)
        {
            return null;
        }

        Fault first = faults[0];
        if (first.Kind != FaultKind.Index)
        {
            return first;
        }

        // A program goes on after a bad index. The report of the access that follows says more.
        Fault[] accesses = [first with { Kind = FaultKind.Write }, first with { Kind = FaultKind.Read }];
        return faults.Intersect(accesses).FirstOrDefault() ?? first;
    }

    private static string ReportAt(string text, int start)
    {
        int end = text.IndexOf("\n\n", start, StringComparison.Ordinal);
        return end < 0 ? text.Substring(start) : text.Substring(start, end - start);
    }

    private Fault? Locate(FaultKind kind, string report)
    {
        // The innermost frames may be in a standard header or a library.
        IEnumerable<Fault> places =
            from Match frame in Regex.Matches(report, Frame)
            let file = nameOfUserFile(frame.Groups["file"].Value)
            let line = frame.Groups["line"].Value
            where file is not null && line != "0"
            select new Fault(kind, file, line);

        if (kind != FaultKind.StackOverflow)
        {
            return places.FirstOrDefault();
        }

        // The stack can run out anywhere, but the call that filled it is the one that the trace repeats.
        return places.GroupBy(static place => place).OrderByDescending(static calls => calls.Count()).FirstOrDefault()?.Key;
    }
}
