using System.Text.RegularExpressions;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>
/// Builds C#, and runs .NET programs. It calls the SDK's compiler directly, because dotnet build takes several times as long,
/// reads settings from the folders above, and leaves server processes running.
/// </summary>
internal static class DotNet
{
    /// <summary>The language that results show for a program that is already built.</summary>
    public const string Name = ".NET";

    public const string ErrorPattern = @"(?m)^(?<file>.+?)\((?<line>\d+),\d+\): error \w+: (?<message>.*)";

    private const string Assembly = "solution.dll";

    private const string Configuration = ".runtimeconfig.json";

    /// <summary>Both probes print lines such as "10.0.100 [/opt/dotnet/sdk]".</summary>
    private const string Home = @"\[(?<home>.+)[/\\](sdk|shared[/\\][\w.]+)\]";

    private const string MainMethod = @"\bstatic\b[\w\s.<>]*\bMain\s*\(";

    /// <summary>After the directives, usings and attributes, there is something that declares no namespace or type.</summary>
    private const string TopLevelStatement =
        @"\A(?>(\s+|#.*|(global\s+)?using\s+(static\s+)?[\w.:]+\s*(=[^;]*)?;|\[[^\]]*\])*)"
        + @"(?!\z|(\w+\s+)*(namespace|class|struct|interface|enum|record|delegate)\b)";

    public static readonly Tool Sdk = new(["dotnet"], ["--list-sdks"], "the .NET SDK, version 8 or later")
    {
        IsUsable = static tool => FindSdk(tool) is not null,
        Location = Home,
        ProgramInHome = "dotnet",
    };

    public static readonly Tool Runtime = new(["dotnet"], ["--list-runtimes"], ".NET") { Location = Home, ProgramInHome = "dotnet" };

    public static readonly Syntax CSharpSyntax = new()
    {
        EntryPoint = $"{MainMethod}|{TopLevelStatement}",

        // A type, or an extension method.
        Definitions = @"\b(record\s+)?(class|struct|interface|enum|record)\s+(?<name>\w+)|\b(?<name>\w+)\s*(<[\w\s,]*>)?\(\s*this\s+\w",
    };

    public static readonly Footprint EmptyProgram = new(Seconds: 0.1, Megabytes: 28);

    /// <summary>A new console project imports these, so programs leave them out.</summary>
    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks",
    ];

    private static readonly (string, string)[] RuntimeVariables =
    [
        ("DOTNET_gcServer", "0"),
        ("DOTNET_ROLL_FORWARD", "Major"),

        // With diagnostics on, a process that is killed leaves pipes in the temporary folder.
        ("DOTNET_EnableDiagnostics", "0"),

        // This protection slows the start, and crashes in emulators.
        ("DOTNET_EnableWriteXorExecute", "0"),
    ];

    /// <summary>This collects after each 16 MB. The default depends on the processor's cache, and can be hundreds of megabytes.</summary>
    private static readonly (string, string)[] SmallHeap = [("DOTNET_GCgen0size", "0x1000000"), ("DOTNET_gcConcurrent", "0")];

    public static (string, string)[] RunVariables => [.. RuntimeVariables, .. SmallHeap];

    /// <summary>On Unix, an executable has no extension, but its name may have dots.</summary>
    public static bool IsExecutable(string path) =>
        File.Exists(Platform.IsWindows ? Path.ChangeExtension(path, Configuration) : path + Configuration);

    /// <summary>An older project has no implicit usings, and its own classes may clash with them.</summary>
    public static Recipe[] BuildCSharp(BuildPlan plan) => [BuildCSharp(plan, ImplicitUsings), BuildCSharp(plan, [])];

    private static Recipe BuildCSharp(BuildPlan plan, string[] usings)
    {
        SdkFiles sdk = FindSdk(plan.Tool)!;
        string[] options =
        [
            "-optimize", "-unsafe", "-define:ONLINE_JUDGE", "-debug:embedded", "-features:FileBasedProgram",
            "-nologo", "-warn:0", "-utf8output", "-preferreduilang:en",
        ];
        string[] paths = ["-out:" + Assembly, "@references.rsp", "usings.cs", .. plan.InputPaths];
        var build = new Command([plan.Tool.Path, sdk.Compiler, .. options, .. paths])
        {
            Variables = RuntimeVariables,
        };
        (string, string)[] files =
        [
            ("references.rsp", string.Concat(Directory.GetFiles(sdk.References, "*.dll").Select(static dll => $"-r:\"{dll}\"\n"))),
            ("usings.cs", string.Concat(usings.Select(static name => $"global using {name};\n"))),
            (Path.ChangeExtension(Assembly, Configuration), RuntimeConfiguration(sdk.RuntimeVersion)),
        ];
        return new Recipe([build], Run(plan, Assembly)) { Files = files };
    }

    public static Recipe[] RunDll(BuildPlan plan)
    {
        if (!File.Exists(Path.ChangeExtension(plan.MainPath, Configuration)))
        {
            throw SubmissionException.CannotRun(
                "The .dll has no .runtimeconfig.json file beside it, so dotnet cannot run it. Give the source instead.");
        }

        return [new Recipe([], Run(plan, plan.MainPath))];
    }

    private static Command Run(BuildPlan plan, string assembly) => new(plan.Tool.Path, assembly) { Variables = RunVariables };

    private static string RuntimeConfiguration(string version) => $$"""
        {
          "runtimeOptions": {
            "framework": { "name": "Microsoft.NETCore.App", "version": "{{version}}" },
            "configProperties": { "System.Globalization.Invariant": true, "System.Globalization.PredefinedCulturesOnly": false }
          }
        }
        """;

    /// <summary>The newest SDK from version 8 on. They are listed oldest first, in lines such as "10.0.100 [/opt/dotnet/sdk]".</summary>
    private static SdkFiles? FindSdk(InstalledTool tool)
    {
        IEnumerable<SdkFiles> sdks =
            from Match line in Regex.Matches(tool.Description, @"(?m)^(?<version>(?<release>([89]|\d{2,})\.\d+)\.\S+) \[(?<folder>.+)\]")
            let folder = line.Groups["folder"].Value
            let release = line.Groups["release"].Value
            let compiler = Path.Combine(folder, line.Groups["version"].Value, "Roslyn", "bincore", "csc.dll")
            let packs = Path.Combine(Path.GetDirectoryName(folder)!, "packs", "Microsoft.NETCore.App.Ref")
            where File.Exists(compiler) && Directory.Exists(packs)
            from pack in Directory.GetDirectories(packs, release + ".*")
            select new SdkFiles(compiler, Path.Combine(pack, "ref", "net" + release), Path.GetFileName(pack));
        return sdks.LastOrDefault(static sdk => Directory.Exists(sdk.References));
    }

    private sealed record SdkFiles(string Compiler, string References, string RuntimeVersion);
}
