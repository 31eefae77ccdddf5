using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Builds Pascal with Free Pascal.</summary>
internal static class Pascal
{
    public const string ErrorPattern = @"(?m)^(?<file>.+?)\((?<line>\d+)(,\d+)?\) (Error|Fatal): (?!There were)(?<message>.*)";

    /// <summary>The largest stack that Free Pascal accepts. It is 1 KB less than ours.</summary>
    private const int StackBytes = 67_107_839;

    public static readonly Syntax Syntax = new()
    {
        CommentsAndLiterals = @"(?<comment>//[^\n]*|\{(?!\$).*?(\}|\z)|\(\*.*?(\*\)|\z))|\{\$.*?\}|'[^'\n]*'",

        // The heading "program" is optional, so every file that is not a unit counts.
        EntryPoint = @"(?i)\A(?!\s*unit\s)",
        Includes = @"(?i)\{\$(I|INCLUDE)\s+'?(?<name>[^\s'}]+)",
    };

    /// <summary>Delphi mode is what ZOJ uses. In the default mode, an integer has only 16 bits.</summary>
    public static Recipe[] Build(BuildPlan plan)
    {
        string[] folders = [.. plan.IncludeFolders.SelectMany(static folder => new[] { "-Fu" + folder, "-Fi" + folder })];
        string[] options = ["-O2", "-Mdelphi", "-dONLINE_JUDGE", $"-Cs{StackBytes}", "-l-", "-v0e"];
        var build = new Command([plan.Tool.Path, .. options, .. folders, "-FE.", "-o" + BuildPlan.ExecutableName, plan.MainPath]);
        return [new Recipe([build], new Command(plan.Executable) { HasLargeStack = true })];
    }
}
