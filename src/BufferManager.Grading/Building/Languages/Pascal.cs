using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Builds Pascal with Free Pascal.</summary>
internal static class Pascal
{
    public const string ErrorPattern = @"(?m)^(?<file>.+?)\((?<line>\d+)(,\d+)?\) (Error|Fatal): (?!There were)(?<message>.*)";

    /// <summary>The largest stack that Free Pascal accepts. It is 1 KB less than ours.</summary>
    private const int StackBytes = 67_107_839;

    /// <summary>A new Delphi project links a resource file, and names its units as in System.SysUtils.</summary>
    private const string DelphiOnly =
        @"(?i)\{\$R[ \t]+[^}\n]*\.res'?[ \t]*\}|\bSystem\.(?=(SysUtils|Math|Classes|StrUtils|DateUtils|Types|Variants|Generics)\b)";

    public static readonly Syntax Syntax = new()
    {
        CommentsAndLiterals = @"(?<comment>//[^\n]*|\{(?!\$).*?(\}|\z)|\(\*.*?(\*\)|\z))|\{\$.*?\}|'[^'\n]*'",

        // The heading "program" is optional, so every file that is not a unit counts.
        EntryPoint = @"(?i)\A(?!\s*unit\s)",
        Includes = @"(?i)\{\$(I|INCLUDE)\s+'?(?<name>[^\s'}]+)",
    };

    /// <summary>Delphi mode is what ZOJ uses. The default mode comes last, because an integer has only 16 bits there.</summary>
    public static Recipe[] Build(BuildPlan plan) => [Build(plan, "-Mdelphi"), Build(plan, "-Mobjfpc"), Build(plan, "-Mfpc")];

    private static Recipe Build(BuildPlan plan, string mode)
    {
        // These check ranges, add line numbers to stack traces, and compile the program's units again.
        Command checkedBuild = Compile(plan, [mode, "-O-", "-Cr", "-gl", "-B"], BuildPlan.CheckedName);
        var checkedRecipe = new Recipe([checkedBuild], new Command(plan.CheckedExecutable) { HasLargeStack = true });

        Command build = Compile(plan, [mode, "-O2"], BuildPlan.ExecutableName);
        return new Recipe([build], new Command(plan.Executable) { HasLargeStack = true })
        {
            Files = SupportFiles.Named("crt.pas"),
            Checked = checkedRecipe,
            Rewrite = static text => LimitedRegex.Replace(text, DelphiOnly, ""),
            Report = Report.IfItGetsFurther,
        };
    }

    private static Command Compile(BuildPlan plan, string[] options, string executable)
    {
        string[] common = ["-dONLINE_JUDGE", $"-Cs{StackBytes}", "-l-", "-v0e"];
        string[] folders = [.. plan.IncludeFolders.SelectMany(static folder => new[] { "-Fu" + folder, "-Fi" + folder })];
        return new Command([plan.Tool.Path, .. options, .. common, .. folders, "-FE.", "-o" + executable, plan.MainPath]);
    }
}
