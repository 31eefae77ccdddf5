using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Builds and runs Go programs.</summary>
internal static class Go
{
    public const string ErrorPattern = @"(?m)^(?<file>.+?\.go):(?<line>\d+):(\d+:)? (?<message>.*)";

    public static readonly Tool Compiler = new(["go"], ["env", "GOROOT"], "Go") { Location = @"\A(?<home>.+)", ProgramInHome = "bin/go" };

    public static readonly Syntax Syntax = new()
    {
        EntryPoint = @"\bfunc\s+main\s*\(",
        Definitions = @"(?m)^(func(\s*\([^)]*\))?|type|var|const)\s+(?<name>\w+)",
    };

    public static Recipe[] Build(BuildPlan plan)
    {
        // With an empty cache, Go compiles its whole library first. It also starts a process that writes to the home folder
        // after the build has ended. Without modules, it needs no project file and downloads nothing.
        string cache = plan.CacheFolder();
        var build = new Command([plan.Tool.Path, "build", "-o", BuildPlan.ExecutableName, .. plan.InputPaths])
        {
            Variables = [("GOCACHE", Path.Combine(cache, "go")), ("HOME", cache), ("APPDATA", cache), ("GO111MODULE", "off")],
            WritableFolders = [cache],
        };
        var run = new Command(plan.Executable) { Variables = SmallHeap(plan.MemoryBytes) };
        return [new Recipe([build], run)];
    }

    /// <summary>These settings keep garbage from pushing a program over its limit.</summary>
    private static (string, string)[] SmallHeap(long memoryBytes) =>
    [
        // The collector works harder near this size.
        ("GOMEMLIMIT", $"{memoryBytes * 3 / 4}"),

        // A collector that runs beside the program can fall behind it by tens of megabytes, so the program waits for it.
        ("GODEBUG", "gcstoptheworld=1"),

        // With several threads, each of those waits lasts until the slowest thread gets its turn on a busy machine.
        ("GOMAXPROCS", "1"),
    ];
}
