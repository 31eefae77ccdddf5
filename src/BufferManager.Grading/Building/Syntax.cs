using System.Text.RegularExpressions;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>The little that we must know about source text to tell which files of a folder make up a program.</summary>
internal sealed record Syntax
{
    /// <summary>The comments and literals of C, and of the languages that look like it.</summary>
    public const string CLike =
        """"(?<comment>//[^\n]*|/\*.*?(\*/|\z))|""".*?"""|@"(""|[^"])*"|"(\\.|[^"\\\n])*"|'(\\.\w*|[^'\\\n])'"""";

    /// <summary>For a file that is in no language.</summary>
    public static readonly Syntax None = new();

    /// <summary>Matches each comment, in the group comment, and each string or character literal.</summary>
    public string CommentsAndLiterals { get; init; } = CLike;

    /// <summary>Matches the code of a file that starts a program. It is null for scripts, where any file could do that.</summary>
    public string? EntryPoint { get; init; }

    /// <summary>Matches a reference to other files, whose names are captured in the group name.</summary>
    public string? Includes { get; init; }

    /// <summary>Turns a match of <see cref="Includes"/> into the paths that it may stand for.</summary>
    public Func<Match, IEnumerable<string>> PathsOf { get; init; } = static match => [match.Groups["name"].Value];

    /// <summary>Matches each name that a file defines for others, if the compiler must be given all files of a program.</summary>
    public string? Definitions { get; init; }

    /// <summary>Matches each name that a file may expect another to define.</summary>
    public string References { get; init; } = @"(?<name>\w+)";

    public bool IsScript => EntryPoint is null;

    /// <summary>The text of a file without its comments and literals.</summary>
    public string CodeOf(SourceFile file) => LimitedRegex.Replace(file.Text, CommentsAndLiterals, " ", RegexOptions.Singleline);

    /// <summary>The text of a file without its comments. Every line stays where it is.</summary>
    public string WithoutComments(SourceFile file) => LimitedRegex.Replace(
        file.Text,
        CommentsAndLiterals,
        static match => match.Groups["comment"].Success ? LimitedRegex.Replace(match.Value, @"[^\n]+", " ") : match.Value,
        RegexOptions.Singleline);

    public bool HasEntryPoint(SourceFile file) => EntryPoint is not null && LimitedRegex.IsMatch(CodeOf(file), EntryPoint);

    /// <summary>The names of other files, as they are written in a file.</summary>
    public IEnumerable<string> IncludedNames(SourceFile file) =>
        Includes is null ? [] : LimitedRegex.Matches(WithoutComments(file), Includes).SelectMany(PathsOf);

    public IEnumerable<string> DefinedNames(SourceFile file) => Definitions is null ? [] : NamesIn(file, Definitions);

    public IEnumerable<string> NeededNames(SourceFile file) => Definitions is null ? [] : NamesIn(file, References);

    private IEnumerable<string> NamesIn(SourceFile file, string pattern) =>
        LimitedRegex.Matches(CodeOf(file), pattern).Select(static match => match.Groups["name"].Value).Distinct();
}
