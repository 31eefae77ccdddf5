using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>One way to build a program, and the command that runs the result.</summary>
internal sealed record Recipe(Command[] Build, Command Run)
{
    /// <summary>Files that are written into the build's folder first.</summary>
    public (string Name, string Text)[] Files { get; init; } = [];

    /// <summary>Changes the text of each copied source first. It must keep every line where it is.</summary>
    public Func<string, string>? Rewrite { get; init; }

    /// <summary>The compiler and its options, if the build can use <see cref="SharedHeaders"/>.</summary>
    public Command? HeaderCompiler { get; init; }

    public Report Report { get; init; }

    /// <summary>Makes the note for a program that needs this try. It gets the reason why the earlier tries failed, if any.</summary>
    public Func<string?, string?>? Note { get; init; }

    /// <summary>Builds the same program with checks that name the line of a defect. It is followed after this one.</summary>
    public Recipe? Checked { get; init; }
}

/// <summary>What a <see cref="Recipe"/> is made from.</summary>
/// <param name="Tool">The language's compiler or interpreter.</param>
/// <param name="Folder">The temporary folder, in which all commands run.</param>
/// <param name="Inputs">The files for the compiler. The one that starts the program comes first.</param>
/// <param name="IncludeFolders">The folders in which those files may find others.</param>
/// <param name="MemoryBytes">The memory limit of the program, for its garbage collector.</param>
/// <param name="CacheFolder">Returns a folder that the builds of all programs share.</param>
internal sealed record BuildPlan(
    InstalledTool Tool, string Folder, CopiedFile[] Inputs, string[] IncludeFolders, long MemoryBytes, Func<string> CacheFolder)
{
    public static string ExecutableName { get; } = Platform.IsWindows ? "solution.exe" : "solution";

    public static string CheckedName { get; } = Platform.IsWindows ? "checked.exe" : "checked";

    public string CheckedExecutable => Path.Combine(Folder, CheckedName);

    public string Executable => Path.Combine(Folder, ExecutableName);

    public string[] InputPaths => [.. Inputs.Select(static input => input.Path)];

    /// <summary>The paths of all files that were copied.</summary>
    public string[] AllPaths { get; init; } = [];

    public string MainPath => Inputs[0].Path;
}
