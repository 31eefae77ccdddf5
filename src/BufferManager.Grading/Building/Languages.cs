using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>The languages whose files can be tested. docs/solutions.md lists their commands.</summary>
internal static class Languages
{
    private static readonly Language[] All =
    [
        new("C", [".c"], new Tool(["gcc", "clang", "cc"], ["--version"], "GCC or clang"), CFamily.BuildC)
        {
            IsNative = true,
            Syntax = CFamily.Syntax,
            SeesNeighbours = true,
            Companions = CFamily.Headers,
        },
        new("C++", [".cpp", ".cc", ".cxx"], new Tool(["g++", "clang++", "c++"], ["--version"], "GCC or clang"), CFamily.BuildCpp)
        {
            IsNative = true,
            Syntax = CFamily.Syntax,
            SeesNeighbours = true,
            Companions = CFamily.Headers,
        },
        new("Pascal", [".pas", ".pp", ".dpr"], new Tool(["fpc"], ["-iV"], "Free Pascal"), Pascal.Build)
        {
            IsNative = true,
            Syntax = Pascal.Syntax,
            TakesMainFileOnly = true,
            BuildsWithoutMain = true,
            Companions = [".inc"],
            ErrorPattern = Pascal.ErrorPattern,
        },
        new("Rust", [".rs"], new Tool(["rustc"], ["--version"], "Rust"), BuildRust)
        {
            IsNative = true,
            Syntax = new Syntax { EntryPoint = @"\bfn\s+main\s*\(" },
            TakesMainFileOnly = true,
        },
        new("Go", [".go"], new Tool(["go"], ["version"], "Go"), Go.Build)
        {
            IsNative = true,
            Syntax = new Syntax { EntryPoint = @"\bfunc\s+main\s*\(" },
            ErrorPattern = Go.ErrorPattern,
        },
        new("Java", [".java"], Java.Compiler, Java.Build)
        {
            EmptyProgram = Java.EmptyProgram,
            Syntax = JavaSource.Syntax,
            BuildsWithoutMain = true,
            RequiredName = JavaSource.PublicClass,
            Encode = Java.Encode,
        },
        new("C#", [".cs"], DotNet.Sdk, DotNet.BuildCSharp)
        {
            EmptyProgram = DotNet.EmptyProgram,
            Syntax = DotNet.CSharpSyntax,
            ErrorPattern = DotNet.ErrorPattern,
        },
        new("Python", [".py"], Python.Interpreter, Python.Build)
        {
            EmptyProgram = new Footprint(Seconds: 0.02, Megabytes: 9),
            Syntax = Python.Syntax,
            ErrorPattern = Python.ErrorPattern,
            Encode = Python.Encode,
        },
        new("JavaScript", [".js"], new Tool(["node", "nodejs"], ["--version"], "Node.js"), JavaScript.Build)
        {
            EmptyProgram = new Footprint(Seconds: 0.05, Megabytes: 40),
            Syntax = JavaScript.Syntax,
            ErrorPattern = JavaScript.ErrorPattern,
        },
        new("Java", [".jar"], Java.Runtime, Java.RunJar) { IsBuilt = true, EmptyProgram = Java.EmptyProgram },
        new(".NET", [".dll"], DotNet.Runtime, DotNet.RunDll) { IsBuilt = true, EmptyProgram = DotNet.EmptyProgram },
    ];

    /// <summary>The language of a file, by its extension. It is null if we do not know one.</summary>
    public static Language? Of(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return Array.Find(All, language => language.Extensions.Contains(extension));
    }

    private static Recipe[] BuildRust(BuildPlan plan)
    {
        var build = new Command(
            plan.Tool.Path, "-O", "--edition=2021", "-Awarnings", "--error-format=short", "-o", BuildPlan.ExecutableName, plan.MainPath);
        return [new Recipe([build], new Command(plan.Executable))];
    }
}
