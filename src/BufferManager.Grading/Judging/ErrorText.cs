using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Judging;

/// <summary>What a program wrote to standard error. The error itself may be anywhere among debugging lines and a stack trace.</summary>
internal sealed class ErrorText
{
    private const int QuoteLength = 300;

    /// <summary>How much is quoted from before a marker, if that is on the same line.</summary>
    private const int LeadLength = 100;

    private const string ColourCode = @"\e\[[0-9;]*m";

    /// <summary>Words with which a runtime begins to report an error.</summary>
    private const string Marker =
        @"Assertion |[Aa]ssertion failed|terminate called|terminating (due to|with)|\*\*\* \w+ \w+ detected" // C and C++
        + @"|Runtime error \d|An unhandled exception" // Pascal
        + @"|panicked at|has overflowed its stack|panic: |fatal error: " // Rust and Go
        + @"|Exception in thread|Unhandled exception|Stack overflow\." // Java and C#
        + @"|FATAL ERROR: |(?m:^[\w-]*Error\b)"; // JavaScript

    /// <summary>Reports that spread an error over several lines. The group part captures what is worth quoting.</summary>
    private static readonly string[] Layouts =
    [
        // Python: the innermost frame, its source lines, and the exception.
        @"(?m)^  (?<part>File "".*"", line \d+).*\n(?:(?:    |  \[).*\n)*(?<part>\S.*)",

        // Java and C#: the exception, and the innermost frame that is not the library's.
        @"(?<part>Exception in thread .{0,180}).*\n(?:.*\n){0,40}?\tat (?!java\.|jdk\.|sun\.)\S+\((?<part>.+\.java:\d+)\)",
        @"(?<part>Unhandled exception\. .{0,180}).*\n(?:.*\n){0,40}?   at .* in (?<part>.+:line \d+)",

        // PowerShell 7: the place, the underlined source line, and the message.
        @"(?m):(?<line>\d+)\nLine \|\n *\d+ \|.*\n(?: +\| +~+\n)?(?: +\| (?<part>.*)\n?)+",

        // Windows PowerShell: the message, and then the place.
        @"(?m)^(?<part>.+)\nAt .+:(?<line>\d+) char:\d+$",
    ];

    private readonly string _text;
    private readonly string? _error;

    public ErrorText(string text)
    {
        _text = LimitedRegex.Replace(text, ColourCode, "").Replace("\r\n", "\n").TrimEnd();
        _error = ErrorInLayout() ?? ErrorAtMarker();
    }

    /// <summary>Whether it has an error that we know, and not only debugging text.</summary>
    public bool HasError => _error is not null;

    /// <summary>A sentence that quotes the error, or else the end of the text. It is empty if there is no text.</summary>
    public string Quote()
    {
        if (_text.Length == 0)
        {
            return "";
        }

        string quote = _error is null ? End(OneLine(_text)) : Wording.Shorten(OneLine(_error), QuoteLength);
        return $"Standard error: {Wording.Escape(quote)}";
    }

    private static string OneLine(string text) => string.Join(" ", OutputChecker.Words(text));

    private static string End(string text) => text.Length <= QuoteLength ? text : "..." + text.Substring(text.Length - QuoteLength);

    private string? ErrorInLayout()
    {
        foreach (string layout in Layouts)
        {
            if (LimitedRegex.Matches(_text, layout).LastOrDefault() is not { } report)
            {
                continue;
            }

            string[] parts = [.. report.Groups["part"].Captures.Cast<Capture>().Select(static part => part.Value)];
            Group line = report.Groups["line"];
            return line.Success ? $"Line {line.Value}: {string.Join(" ", parts)}" : string.Join(": ", parts);
        }

        return null;
    }

    private string? ErrorAtMarker()
    {
        Match marker = LimitedRegex.Match(_text, Marker, RegexOptions.RightToLeft);
        if (!marker.Success)
        {
            return null;
        }

        int lineStart = _text.LastIndexOf('\n', marker.Index) + 1;
        return _text.Substring(Math.Max(lineStart, marker.Index - LeadLength));
    }
}
