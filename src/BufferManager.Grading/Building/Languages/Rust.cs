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

    public static Recipe[] Build(BuildPlan plan)
    {
        var build = new Command(
            plan.Tool.Path, "-O", "--edition=2021", "-Awarnings", "--error-format=short", "-o", BuildPlan.ExecutableName, plan.MainPath)
        {
            Variables = CFamily.BuildVariables,
        };
        return [new Recipe([build], new Command(plan.Executable))];
    }
}
