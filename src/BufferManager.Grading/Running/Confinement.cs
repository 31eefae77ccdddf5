namespace BufferManager.Running;

/// <summary>The only files and folders that a process may use, besides the system's own. Only Linux can enforce this.</summary>
/// <param name="Readable">The files and folders that it may read and start.</param>
internal sealed record Confinement(string[] Readable)
{
    /// <summary>Whether this system has Landlock. It is used even where the seccomp filter cannot be.</summary>
    public static bool RestrictsFiles => Platform.IsLinux && Landlock.Version > 0;

    /// <summary>Whether this system enforces all of it.</summary>
    public static bool IsEnforced => RestrictsFiles && SeccompFilter.IsAvailable;

    /// <summary>Whether the process is a compiler, and not the user's program.</summary>
    public bool IsForBuild { get; init; }

    /// <summary>The folders in which it may see the names of the files, but not their content.</summary>
    public string[] Listable { get; init; } = [];

    public string[] Writable { get; init; } = [];
}
