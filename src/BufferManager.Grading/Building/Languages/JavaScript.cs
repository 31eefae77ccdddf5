using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Checks the syntax of JavaScript programs, and runs them with Node.js.</summary>
internal static class JavaScript
{
    public const string ErrorPattern = @"(?m)^(?<file>.+\.js):(?<line>\d+)\r?$(?s:.*?)\n(?<message>\w*Error: .*)";

    public static readonly Syntax Syntax = new() { Includes = @"\b(require\s*\(|from|import)\s*[""'](?<name>[^""'\n]+)" };

    /// <summary>A program that uses require is a script, and one that uses import is a module.</summary>
    public static Recipe[] Build(BuildPlan plan) => [Build(plan, "commonjs"), Build(plan, "module")];

    private static Recipe Build(BuildPlan plan, string type)
    {
        Command[] checks = [.. plan.InputPaths.Select(path => new Command(plan.Tool.Path, "--check", path))];
        return new Recipe(checks, new Command(plan.Tool.Path, plan.MainPath)) { Files = [("package.json", $$"""{ "type": "{{type}}" }""")] };
    }
}
