using System.Globalization;
using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Running;
using static System.FormattableString;

namespace BufferManager.Building;

/// <summary>What a failed build printed.</summary>
internal sealed class CompilerMessages(ProgramRun build, Language language, SourceNames names)
{
    /// <summary>An error of GCC, clang, javac or rustc.</summary>
    public const string GnuError = @"(?m)^(?<file>.+?):(?<line>\d+):(\d+:)? (fatal )?error(\[\w+\])?: (?<message>.*)";

    /// <summary>The place in the user's code that led to an error inside a standard header.</summary>
    private const string Instantiation = @"(?m)^(?<file>.+?):(?<line>\d+):(\d+:)? .*(required from|requested) here";

    private const string FullDisk = @"(?i)no space left on device|not enough space on the disk|disk quota exceeded|disk full";

    private const int MessageLength = 200;

    /// <summary>Only this much is searched. The first error is near the start, and the rest may be endless.</summary>
    private const int SearchedLength = 32 << 10;

    private readonly string _text = Wording.Shorten(build.Output + build.Errors, SearchedLength);

    public int ErrorCount => LimitedRegex.Matches(_text, language.ErrorPattern).Count();

    /// <summary>This is only a reason to check the disk, since a compiler also quotes the source.</summary>
    public bool MentionsFullDisk => LimitedRegex.IsMatch(_text, FullDisk);

    public static string Describe(Stop stop) => stop.Cause switch
    {
        StopCause.NotStarted => $"The compiler did not start ({Wording.Escape(stop.Error)}).",
        StopCause.Memory => Invariant($"The build was stopped, because it used more than {stop.Limit / Limits.Megabyte} MB of memory."),
        StopCause.Files => Invariant($"The build was stopped, because it wrote more than {stop.Limit / Limits.Megabyte} MB to files."),
        StopCause.Output => "The build was stopped, because the compiler printed too many messages.",
        _ => Invariant($"The build was stopped after {stop.Limit} s."),
    };

    public SubmissionException ToFailure() => new(Verdict.CompilationError, Reason(), names.Restore(_text));

    public void ThrowIfNotStarted()
    {
        if (build.Stop is { Cause: StopCause.NotStarted } stop)
        {
            throw SubmissionException.CannotRun(Describe(stop));
        }
    }

    /// <summary>Whether the first error of an earlier try is gone, without a new one above it.</summary>
    public bool GetsFurtherThan(CompilerMessages earlier)
    {
        Match old = LimitedRegex.Match(earlier._text, language.ErrorPattern);
        Match[] errors = [.. LimitedRegex.Matches(_text, language.ErrorPattern)];
        if (!old.Success)
        {
            return false;
        }

        // A column can move when a line is rewritten.
        bool IsSame(Match error, string part) => error.Groups[part].Value == old.Groups[part].Value;
        bool remains = errors.Any(error => IsSame(error, "file") && IsSame(error, "line") && IsSame(error, "message"));
        return !remains && !errors.Any(error => IsSame(error, "file") && LineOf(error) < LineOf(old));
    }

    public string Reason()
    {
        string? stop = build.Stop is null ? null : Describe(build.Stop);
        string? error = FirstErrorWithLine();
        if (stop is null)
        {
            return error ?? FirstErrorWithoutLine();
        }

        return error is null ? $"{stop} Look for an #include, a macro or a template that never ends." : $"{error} ({stop})";
    }

    private static long LineOf(Match error) =>
        long.TryParse(error.Groups["line"].Value, NumberStyles.None, CultureInfo.InvariantCulture, out long line) ? line : 0;

    private string? FirstErrorWithLine()
    {
        Match error = LimitedRegex.Match(_text, language.ErrorPattern);
        if (!error.Success)
        {
            return null;
        }

        string message = Quote(error.Groups["message"].Value);
        foreach (Match place in LimitedRegex.Matches(_text, Instantiation).Prepend(error))
        {
            if (names.Find(place.Groups["file"].Value) is { } name)
            {
                return $"Line {place.Groups["line"].Value} of {Wording.Escape(name)}: {message}";
            }
        }

        return $"The build failed: {message}";
    }

    /// <summary>A linker names what is missing, and only then reports that it has failed.</summary>
    private string FirstErrorWithoutLine()
    {
        // The linker of macOS puts the symbol on a line of its own, with an underscore before a name of C.
        if (LimitedRegex.Match(_text, @"Undefined symbols.*\n\s*""_?(?<name>.+)"", referenced from") is { Success: true } symbol)
        {
            return $"The build failed: undefined reference to `{Quote(symbol.Groups["name"].Value)}'";
        }

        foreach (string pattern in new[] { @"(?i)(undefined|multiple definition|duplicate symbol).*", @"(?im)^.*(error|fatal).*", @"\S.*" })
        {
            Match line = LimitedRegex.Match(_text, pattern);
            if (line.Success)
            {
                return $"The build failed: {Quote(line.Value)}";
            }
        }

        return Invariant($"The compiler ended with exit code {build.ExitCode}, and printed nothing.");
    }

    private string Quote(string message) => Wording.Escape(Wording.Shorten(names.Restore(message.Trim()), MessageLength));
}
