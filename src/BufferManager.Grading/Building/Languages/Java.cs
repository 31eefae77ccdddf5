using System.Text;
using System.Text.RegularExpressions;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Builds Java source, and runs classes and .jar files.</summary>
internal static class Java
{
    /// <summary>Without this, a Java process that is killed leaves a file in the system's temporary folder.</summary>
    private const string NoPerformanceFile = "-XX:-UsePerfData";
    private const string ShowSettings = "-XshowSettings:properties";
    private const string Home = @"java\.home = (?<home>.*)";

    public static readonly Tool Compiler = new(["javac"], ["-J" + NoPerformanceFile, "-J" + ShowSettings, "-version"], "a Java JDK")
    {
        Location = Home,
        ProgramInHome = "bin/javac",
    };

    public static readonly Tool Runtime = new(["java"], [NoPerformanceFile, ShowSettings, "-version"], "Java") { Location = Home };

    public static readonly Footprint EmptyProgram = new(Seconds: 0.1, Megabytes: 37);

    /// <summary>By default, Java sizes its heap by the machine's memory, and lets hundreds of megabytes of garbage pile up.</summary>
    private static readonly string[] SmallHeap = ["-XX:+UseSerialGC", "-Xmn16m", "-Xms32m"];

    /// <summary>The user's language would change the compiler's messages, and how a program reads and prints numbers.</summary>
    private static readonly string[] CommonOptions = [NoPerformanceFile, "-Duser.language=en", "-Duser.country=US"];

    public static Recipe[] Build(BuildPlan plan)
    {
        // These settings make a short run of the compiler faster.
        string[] runtime = [.. CommonOptions, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];
        string[] options = [.. runtime.Select(static option => "-J" + option), "-encoding", "UTF-8", "-nowarn"];
        var build = new Command([plan.Tool.Path, .. options, "-cp", ".", "-d", ".", .. plan.InputPaths]);
        string mainClass = JavaSource.MainClass(plan.Inputs[0].Source, Path.GetFileNameWithoutExtension(plan.MainPath));
        return [new Recipe([build], Run(plan, $"-Xss{Command.LargeStackBytes >> 20}m", "-cp", ".", mainClass))];
    }

    public static Recipe[] RunJar(BuildPlan plan) => [new Recipe([], Run(plan, "-jar", plan.MainPath))];

    /// <summary>javac rejects bytes that are not in the encoding that it was told, even in a comment.</summary>
    public static byte[] Encode(SourceFile file) => Encoding.UTF8.GetBytes(file.Text);

    private static Command Run(BuildPlan plan, params string[] arguments) =>
        new([Launcher(plan.Tool), .. CommonOptions, .. SmallHeap, .. OwnFolders(plan), "-DONLINE_JUDGE=true", .. arguments]);

    /// <summary>On Unix, Java does not take these folders from the environment.</summary>
    private static string[] OwnFolders(BuildPlan plan) => [$"-Djava.io.tmpdir={plan.Folder}", $"-Duser.home={plan.Folder}"];

    /// <summary>The java of the tool's own installation. The first one in PATH may be too old for the classes.</summary>
    private static string Launcher(InstalledTool tool)
    {
        string name = Platform.IsWindows ? "java.exe" : "java";
        string home = Regex.Match(tool.Description, Home).Groups["home"].Value.Trim();
        string own = Path.Combine(home, "bin", name);
        return home.Length > 0 && File.Exists(own) ? own : Path.Combine(Path.GetDirectoryName(tool.Path)!, name);
    }
}
