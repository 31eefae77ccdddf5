namespace BufferManager.Building;

/// <summary>A compiler or interpreter that must be installed.</summary>
/// <param name="Commands">The names that it may have, in order of preference.</param>
/// <param name="Probe">Arguments with which it only describes itself. A placeholder of Windows or macOS fails with them.</param>
/// <param name="Package">What to install to get it.</param>
internal sealed record Tool(string[] Commands, string[] Probe, string Package)
{
    /// <summary>A sentence that says what to do instead of installing it.</summary>
    public string Alternative { get; init; } = "";

    /// <summary>Decides from the probe's output whether this version can be used.</summary>
    public Func<InstalledTool, bool> IsUsable { get; init; } = static _ => true;

    /// <summary>
    /// Finds the real tool in the probe's output, since a shim of pyenv or rustup needs the user's environment. The group home
    /// captures each folder of the installation, and the group program captures the executable.
    /// </summary>
    public string? Location { get; init; }

    /// <summary>The path of the executable within its home, without .exe, if the probe names only the home.</summary>
    public string? ProgramInHome { get; init; }

    /// <summary>For a tool that is not searched for, the tool itself.</summary>
    public InstalledTool? Given { get; init; }

    public static Tool Of(InstalledTool given) => new([], [], "") { Given = given };
}

/// <summary>A tool that was found.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Description">What it printed for the probe.</param>
internal sealed record InstalledTool(string Path, string Description = "")
{
    /// <summary>The arguments that come before all others.</summary>
    public string[] Arguments { get; init; } = [];

    /// <summary>The other programs and the folders that belong to it.</summary>
    public string[] Parts { get; init; } = [];

    /// <summary>An argument may name a part, as in dotnet pwsh.dll.</summary>
    public static InstalledTool OfCommand(string[] words) => new(words[0])
    {
        Arguments = [.. words.Skip(1)],
        Parts = [.. words.Skip(1).Where(static word => File.Exists(word) && System.IO.Path.IsPathRooted(word))],
    };
}
