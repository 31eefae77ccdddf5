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

    public static Recipe[] Build(BuildPlan plan)
    {
        // These check ranges, add line numbers to stack traces, and compile the program's units again.
        Command checkedBuild = Compile(plan, ["-O-", "-Cr", "-gl", "-B"], BuildPlan.CheckedName);
        var checkedRecipe = new Recipe([checkedBuild], new Command(plan.CheckedExecutable) { HasLargeStack = true });

        Command build = Compile(plan, ["-O2"], BuildPlan.ExecutableName);
        return [new Recipe([build], new Command(plan.Executable) { HasLargeStack = true }) { Checked = checkedRecipe }];
    }

    /// <summary>Delphi mode is what ZOJ uses. In the default mode, an integer has only 16 bits.</summary>
    private static Command Compile(BuildPlan plan, string[] options, string executable)
    {
        string[] common = ["-Mdelphi", "-dONLINE_JUDGE", $"-Cs{StackBytes}", "-l-", "-v0e"];
        string[] folders = [.. plan.IncludeFolders.SelectMany(static folder => new[] { "-Fu" + folder, "-Fi" + folder })];
        return new Command([plan.Tool.Path, .. options, .. common, .. folders, "-FE.", "-o" + executable, plan.MainPath]);
    }
}
