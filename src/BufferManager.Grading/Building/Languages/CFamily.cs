using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Builds C and C++ with GCC or clang.</summary>
internal static class CFamily
{
    public static readonly Tool CCompiler = Compiler("gcc", "clang", "cc");

    public static readonly Tool CppCompiler = Compiler("g++", "clang++", "c++");

    /// <summary>A ccache wrapper would want to write outside the build's folder.</summary>
    public static readonly (string, string)[] BuildVariables = [("CCACHE_DISABLE", "1")];

    public static readonly string[] Headers = [".h", ".hh", ".hpp", ".hxx", ".inc", ".inl", ".ipp", ".tpp"];

    public static readonly Syntax Syntax = new()
    {
        EntryPoint = @"(?<![\w.>:])(main|_tmain)\s*\(",
        Includes = @"#\s*include\s*""(?<name>[^""\n]+)""",

        // A function with its body, or a global variable. A file needs those that it declares without defining them.
        Definitions = @"(?m)\b(?<name>\w+)\s*\([^;{}()]*\)[\s\w]*\{|^(?!extern\b)\w[\w \t*]*\b(?<name>\w+)[ \t]*[\[=;]",
        References = @"(?m)^\w[\w \t*&:<>,]*\b(?<name>\w+)\s*\([^;{}]*\)\s*;|\bextern\b[^;(]*?\b(?<name>\w+)\s*[\[;]",
    };

    /// <summary>
    /// C++11 still has gets, and lacks newer names such as data and size, which old programs use for their variables.
    /// The bits/stdc++.h of MinGW 8.1 fails from C++17 on.
    /// </summary>
    private static readonly string[] CppStandards = ["-std=gnu++17", "-std=gnu++11", "-std=gnu++14", "-std=gnu++2b"];

    /// <summary>C++14 is the default of Visual Studio.</summary>
    private static readonly string[] VisualStandards = ["-std=gnu++14", "-std=gnu++17"];

    /// <summary>Since version 16, clang rejects this old C. GCC does so since version 14, unless it gets -fpermissive.</summary>
    private static readonly string[] OldCForClang =
    [
        "-Wno-implicit-function-declaration", "-Wno-implicit-int", "-Wno-int-conversion",
        "-Wno-incompatible-pointer-types", "-Wno-return-type",
    ];

    /// <summary>What our stand-in for GCC's bits/stdc++.h includes. Contest programs rely on that header, and macOS lacks it.</summary>
    private static readonly string[] StandardHeaders =
    [
        "algorithm", "array", "bitset", "cassert", "cctype", "cfloat", "chrono", "cinttypes", "climits", "cmath", "complex", "cstdint",
        "cstdio", "cstdlib", "cstring", "ctime", "deque", "fstream", "functional", "iomanip", "iostream", "iterator", "limits", "list",
        "map", "memory", "numeric", "queue", "random", "set", "sstream", "stack", "string", "tuple", "unordered_map", "unordered_set",
        "utility", "valarray", "vector",
    ];

    /// <summary>GCC 15 defaults to C23, which rejects a program's own bool. So C23 is only the second try.</summary>
    public static Recipe[] BuildC(BuildPlan plan)
    {
        string[] oldC = IsClang(plan) ? OldCForClang : ["-fpermissive"];
        Recipe[] plain = [Build(plan, ["-std=gnu11", .. oldC]), Build(plan, ["-std=gnu2x", .. oldC])];
        return VisualC.Arrange(plan, plain, [Build(plan, ["-std=gnu11", .. oldC, .. VisualC.Options])]);
    }

    /// <summary>C++ never gets -fpermissive, which would hide mistakes such as s[0] == "*".</summary>
    public static Recipe[] BuildCpp(BuildPlan plan)
    {
        Recipe[] plain = [.. CppStandards.Select(standard => BuildCpp(plan, [standard]))];
        return VisualC.Arrange(plan, plain, [.. VisualStandards.Select(standard => BuildCpp(plan, [standard, .. VisualC.Options]))]);
    }

    private static Recipe BuildCpp(BuildPlan plan, string[] dialect) =>
        Build(plan, IsClang(plan) ? [.. dialect, "-Wno-narrowing", "-Wno-register"] : dialect);

    /// <summary>The files that let a program behave as it does with GCC on Linux.</summary>
    private static (string, string)[] StandIns(BuildPlan plan)
    {
        (string, string)[] forClang =
        [
            ("include/bits/stdc++.h", string.Concat(StandardHeaders.Select(name => $"#include <{name}>\n"))),
            ("include/malloc.h", "#include <stdlib.h>\n"),
        ];
        (string, string)[] forWindows = [.. SupportFiles.Named("windows/"), .. SupportFiles.Named("visual-c/conio.h")];
        return [.. IsClang(plan) ? forClang : [], .. Platform.IsWindows ? forWindows : []];
    }

    private static Tool Compiler(params string[] commands) => new(commands, ["-v"], "GCC or clang")
    {
        Alternative = Platform.IsWindows ? "Or build the program with Visual Studio in Release mode, and test its .exe file." : "",
        Location = @"COLLECT_LTO_WRAPPER=(?<home>.+)/lib(exec)?/gcc/|InstalledDir: (?<home>.+)",
    };

    private static bool IsClang(BuildPlan plan) => plan.Tool.Description.Contains("clang version");

    private static Recipe Build(BuildPlan plan, string[] dialect)
    {
        var run = new Command(plan.Executable) { HasLargeStack = true };
        var checkedRun = new Command(plan.CheckedExecutable) { HasLargeStack = true, Variables = Sanitizers.Variables };
        return Compile(plan, ["-O2", .. dialect], BuildPlan.ExecutableName, run) with
        {
            Files = StandIns(plan),
            Checked = Compile(plan, [.. Sanitizers.CompilerOptions, .. dialect], BuildPlan.CheckedName, checkedRun),
        };
    }

    /// <summary>Warnings are left out, so that the messages of a failed build begin with its errors.</summary>
    private static Recipe Compile(BuildPlan plan, string[] options, string executable, Command run)
    {
        var compiler = new Command([plan.Tool.Path, .. options, "-w", "-DONLINE_JUDGE"]) { Variables = BuildVariables };

        // Some contest templates have #include __FILE__, which names the copy by its path from the build's folder.
        string[] folders = [.. plan.IncludeFolders, "."];
        string[] includes = [.. folders.SelectMany(static folder => new[] { "-iquote", folder })];
        string[] standIns = [.. IsClang(plan) ? new[] { "-idirafter", "include" } : [], .. Platform.IsWindows ? new[] { "-Iwindows" } : []];
        string[] files = ["-o", executable, .. plan.InputPaths];
        Command build = compiler with { Words = [.. compiler.Words, .. includes, .. standIns, .. files, .. LinkerOptions(plan)] };
        return new Recipe([build], run) { HeaderCompiler = CanShareHeaders(plan, options) ? compiler : null };
    }

    /// <summary>
    /// Anything before the header could change its meaning. The further tries are too rare to be worth it, and MinGW often fails
    /// to load a precompiled header.
    /// </summary>
    private static bool CanShareHeaders(BuildPlan plan, string[] options)
    {
        const string AllHeadersFirst = @"\A\s*#\s*include\s*<bits/stdc\+\+\.h>";
        bool isFirstTryOfGcc = Platform.IsLinux && !IsClang(plan) && options.Last() == CppStandards[0];
        return isFirstTryOfGcc && plan.Inputs.All(static input => LimitedRegex.IsMatch(Syntax.CodeOf(input.Source), AllHeadersFirst));
    }

    private static string[] LinkerOptions(BuildPlan plan)
    {
        if (!Platform.IsWindows)
        {
            return ["-lm"];
        }

        // On Windows, the executable states the size of its stack.
        if (plan.Tool.Description.Contains("windows-msvc"))
        {
            return [$"-Wl,/stack:{Command.LargeStackBytes}"];
        }

        // A static program cannot load another MinGW's libraries from PATH, which would crash it.
        return ["-lm", "-static", $"-Wl,--stack,{Command.LargeStackBytes}", "-Wl,--wrap=system", "windows/no-shell.c"];
    }
}
