using BufferManager.Running;

namespace BufferManager.Checking;

/// <summary>Reads the reports that a checked build prints. Each has a description and a stack trace, and ends at a blank line.</summary>
/// <param name="nameOfUserFile">Takes a path from a stack trace. It returns null unless the file is the user's own.</param>
internal sealed class DefectReports(Func<string, string?> nameOfUserFile)
{
    /// <summary>The form that the recipe for C and C++ asks for, and that of Free Pascal.</summary>
    private const string Frame = @"(?m)^at (?<file>.+):(?<line>\d+)$| line (?<line>\d+) of (?<file>.+)$";

    /// <summary>Returns the first defect, or null if the text has no report that leads to the user's code.</summary>
    public Defect? FirstIn(string text)
    {
        text = text.Replace("\r\n", "\n");
        IEnumerable<Defect?> inOrder =
            from kind in DefectKind.All
            let start = LimitedRegex.Match(text, kind.Pattern)
            where start.Success
            orderby start.Index
            select Locate(kind, ReportAt(text, start.Index));
        Defect[] defects = [.. inOrder.OfType<Defect>()];
        if (defects.Length == 0)
        {
            return null;
        }

        Defect first = defects[0];
        if (first.Kind != DefectKind.Index)
        {
            return first;
        }

        // A program goes on after a bad index. The report of the access that follows says more.
        Defect[] accesses = [first with { Kind = DefectKind.Write }, first with { Kind = DefectKind.Read }];
        return defects.Intersect(accesses).FirstOrDefault() ?? first;
    }

    private static string ReportAt(string text, int start)
    {
        int end = text.IndexOf("\n\n", start, StringComparison.Ordinal);
        return end < 0 ? text.Substring(start) : text.Substring(start, end - start);
    }

    private Defect? Locate(DefectKind kind, string report)
    {
        // The innermost frames may be in a standard header or a library.
        IEnumerable<Defect> places =
            from frame in LimitedRegex.Matches(report, Frame)
            let file = nameOfUserFile(frame.Groups["file"].Value)
            let line = frame.Groups["line"].Value
            where file is not null && line != "0"
            select new Defect(kind, file, line);

        if (kind != DefectKind.StackOverflow)
        {
            return places.FirstOrDefault();
        }

        // The stack can run out anywhere, but the call that filled it is the one that the trace repeats.
        return places.GroupBy(static place => place).OrderByDescending(static calls => calls.Count()).FirstOrDefault()?.Key;
    }
}
