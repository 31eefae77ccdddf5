using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>The languages whose files can be tested. docs/judging.md lists their commands.</summary>
internal static class Languages
{
    private static readonly Language[] All =
    [
        new("C", [".c"], CFamily.CCompiler, CFamily.BuildC)
        {
            TrivialProgram = "#include <stdio.h>\nint main(void) { return 0; }",
            IsNative = true,
            Syntax = CFamily.Syntax,
            SeesNeighbours = true,
            Companions = CFamily.Headers,
        },
        new("C++", [".cpp", ".cc", ".cxx"], CFamily.CppCompiler, CFamily.BuildCpp)
        {
            TrivialProgram = "#include <cstdio>\nint main() {}",
            IsNative = true,
            Syntax = CFamily.Syntax,
            SeesNeighbours = true,
            Companions = CFamily.Headers,
        },
        new("Pascal", [".pas", ".pp", ".dpr", ".lpr"], new Tool(["fpc"], ["-iV"], "Free Pascal"), Pascal.Build)
        {
            TrivialProgram = "begin end.",
            IsNative = true,
            Syntax = Pascal.Syntax,
            TakesMainFileOnly = true,
            BuildsWithoutMain = true,
            Companions = [".inc"],
            ErrorPattern = Pascal.ErrorPattern,
        },
        new("Rust", [".rs"], Rust.Compiler, Rust.Build)
        {
            TrivialProgram = "fn main() {}",
            IsNative = true,
            Syntax = new Syntax { EntryPoint = @"\bfn\s+main\s*\(" },
            TakesMainFileOnly = true,
        },
        new("Go", [".go"], Go.Compiler, Go.Build)
        {
            TrivialProgram = "package main\nfunc main() {}",
            IsNative = true,
            Syntax = Go.Syntax,
            ErrorPattern = Go.ErrorPattern,
        },
        new("Java", [".java"], Java.Compiler, Java.Build)
        {
            TrivialProgram = "class Main { public static void main(String[] words) {} }",
            AllowsSeveralMains = true,
            EmptyProgram = Java.EmptyProgram,
            Syntax = JavaSource.Syntax,
            BuildsWithoutMain = true,
            RequiredName = JavaSource.PublicClass,
            Encode = Java.Encode,
        },
        new("C#", [".cs"], DotNet.Sdk, DotNet.BuildCSharp)
        {
            TrivialProgram = "return;",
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
        new("JavaScript", [".js", ".mjs", ".cjs"], JavaScript.Node, JavaScript.Build)
        {
            EmptyProgram = new Footprint(Seconds: 0.05, Megabytes: 40),
            Syntax = JavaScript.Syntax,
            ErrorPattern = JavaScript.ErrorPattern,
        },
        new("PowerShell", [".ps1"], PowerShellScript.Host, PowerShellScript.Build)
        {
            EmptyProgram = new Footprint(Seconds: 1, Megabytes: 120),
            IsSecondary = true,
            Syntax = PowerShellScript.Syntax,
            Companions = [".psm1", ".psd1"],
            RefusalIn = PowerShellScript.RefusalIn,

            // A signature covers the exact bytes, and Windows PowerShell needs the byte-order mark.
            Encode = static file => file.RawBytes,
        },
        new("Java", [".jar"], Java.Runtime, Java.RunJar) { RunsInPlace = true, IsSecondary = true, EmptyProgram = Java.EmptyProgram },
        new(DotNet.Name, [".dll"], DotNet.Runtime, DotNet.RunDll) { RunsInPlace = true, EmptyProgram = DotNet.EmptyProgram },
    ];

    /// <summary>The language of a file, by its extension. It is null if we do not know one.</summary>
    public static Language? Of(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return Array.Find(All, language => language.Extensions.Contains(extension));
    }

    /// <summary>Whether files with this extension are source code or headers.</summary>
    public static bool IsSourceExtension(string extension) =>
        All.Any(language =>
            !language.RunsInPlace && language.Extensions.Concat(language.Companions).Contains(extension.ToLowerInvariant()));
}
