namespace BufferManager.Building;

/// <summary>A compiler or interpreter that must be installed.</summary>
/// <param name="Commands">The names that it may have, in order of preference.</param>
/// <param name="Probe">Arguments with which it only describes itself. A placeholder of Windows or macOS fails with them.</param>
/// <param name="Package">What to install to get it.</param>
internal sealed record Tool(string[] Commands, string[] Probe, string Package)
{
    /// <summary>Decides from the probe's output whether this version can be used.</summary>
    public Func<InstalledTool, bool> IsUsable { get; init; } = static _ => true;
}

/// <summary>A tool that was found.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Description">What it printed for the probe.</param>
internal sealed record InstalledTool(string Path, string Description);
