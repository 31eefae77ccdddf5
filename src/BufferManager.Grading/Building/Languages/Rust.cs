using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Builds Rust programs.</summary>
internal static class Rust
{
    public static readonly Tool Compiler = new(["rustc"], ["--print", "sysroot"], "Rust")
    {
        Location = @"\A(?<home>.+)",
        ProgramInHome = "bin/rustc",
    };

    /// <summary>cargo new picks the edition 2024, which older compilers lack, and which rejects some older source.</summary>
    public static Recipe[] Build(BuildPlan plan) => [Build(plan, "--edition=2021"), Build(plan, "--edition=2024")];

    private static Recipe Build(BuildPlan plan, string edition)
    {
        string[] options = ["-O", edition, "-Awarnings", "--error-format=short"];
        var build = new Command([plan.Tool.Path, .. options, "-o", BuildPlan.ExecutableName, plan.MainPath])
        {
            Variables = CFamily.BuildVariables,
        };
        return new Recipe([build], new Command(plan.Executable));
    }
}
