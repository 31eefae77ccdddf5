using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Checks the syntax of JavaScript programs, and runs them with Node.js.</summary>
internal static class JavaScript
{
    public const string ErrorPattern = @"(?m)^(?<file>.+\.[cm]?js):(?<line>\d+)\r?$(?s:.*?)\n(?<message>\w*Error: .*)";

    private const string InputScript = "dev-stdin.cjs";

    /// <summary>Node.js needs this much below the program's stack to report an overflow.</summary>
    private const int SpareStackBytes = 1 << 20;

    public static readonly Tool Node = new(["node", "nodejs"], ["-p", "process.execPath"], "Node.js") { Location = @"\A(?<program>.+)" };

    public static readonly Syntax Syntax = new()
    {
        Includes = @"\b(require\s*\(|from|import)\s*[""'](?<name>[^""'\n]+)",
    };

    /// <summary>A program that uses require is a script, and one that uses import is a module.</summary>
    public static Recipe[] Build(BuildPlan plan) => [Build(plan, "commonjs"), Build(plan, "module")];

    private static Recipe Build(BuildPlan plan, string type)
    {
        Command[] checks = [.. plan.InputPaths.Select(path => new Command(plan.Tool.Path, "--check", path))];

        // Node.js would size its heap by the machine's memory, and let garbage push a program over its limit.
        string[] smallHeap = ["--max-semi-space-size=8", $"--max-old-space-size={plan.MemoryBytes / Limits.Megabyte}"];
        string[] preload = Platform.IsWindows ? ["--require", "./" + InputScript] : [];
        string largeStack = $"--stack-size={(Command.LargeStackBytes - SpareStackBytes) >> 10}";
        var run = new Command([plan.Tool.Path, .. smallHeap, largeStack, .. preload, plan.MainPath]) { HasLargeStack = true };
        return new Recipe(checks, run) { Files = [("package.json", $$"""{ "type": "{{type}}" }"""), .. SupportFiles.Named(InputScript)] };
    }
}
