using System.Text.RegularExpressions;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>The little that we must know about source text to tell which files of a folder make up a program.</summary>
internal sealed record Syntax
{
    /// <summary>The comments and literals of C, and of the languages that look like it.</summary>
    public const string CLike =
        """"(?<comment>//[^\n]*|/\*.*?(\*/|\z))|""".*?"""|@"(""|[^"])*"|"(\\.|[^"\\\n])*"|'(\\.\w*|[^'\\\n])'"""";

    /// <summary>Matches each comment, in the group comment, and each string or character literal.</summary>
    public string CommentsAndLiterals { get; init; } = CLike;

    /// <summary>Matches the code of a file that starts a program. It is null for scripts, where any file could do that.</summary>
    public string? EntryPoint { get; init; }

    /// <summary>Matches a reference to other files, whose names are captured in the group name.</summary>
    public string? Includes { get; init; }

    /// <summary>Matches the import of a framework for unit tests.</summary>
    public string? TestFramework { get; init; }

    public bool IsScript => EntryPoint is null;

    /// <summary>The text of a file without its comments and literals.</summary>
    public string CodeOf(SourceFile file) => LimitedRegex.Replace(file.Text, CommentsAndLiterals, " ", RegexOptions.Singleline);

    /// <summary>The text of a file without its comments. Every line stays where it is.</summary>
    public string WithoutComments(SourceFile file) => LimitedRegex.Replace(
        file.Text,
        CommentsAndLiterals,
        static match => match.Groups["comment"].Success ? LimitedRegex.Replace(match.Value, @"[^\n]+", " ") : match.Value,
        RegexOptions.Singleline);

    public bool ImportsTestFramework(SourceFile file) =>
        TestFramework is not null && LimitedRegex.IsMatch(WithoutComments(file), TestFramework);

    public bool HasEntryPoint(SourceFile file) => EntryPoint is not null && LimitedRegex.IsMatch(CodeOf(file), EntryPoint);

    /// <summary>Those of the other files that a file names, with or without their extension.</summary>
    public IEnumerable<SourceFile> IncludedBy(SourceFile file, IEnumerable<SourceFile> others)
    {
        HashSet<string> names = [.. IncludedNames(file).Select(static name => name.Split('/', '\\').Last())];
        return others.Where(other => other != file && (names.Contains(other.FileName) || names.Contains(other.Stem)));
    }

    /// <summary>The names of other files, as they are written in a file.</summary>
    public IEnumerable<string> IncludedNames(SourceFile file)
    {
        if (Includes is null)
        {
            return [];
        }

        return
            from match in LimitedRegex.Matches(WithoutComments(file), Includes)
            from Capture name in match.Groups["name"].Captures
            select name.Value;
    }
}
