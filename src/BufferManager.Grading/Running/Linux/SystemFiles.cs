namespace BufferManager.Running;

/// <summary>The parts of Linux that every confined process may use.</summary>
internal static class SystemFiles
{
    /// <summary>Only their usual subfolders are readable, because containers often keep the user's work in /usr/src.</summary>
    public static readonly string[] Prefixes = ["/", "/usr", "/usr/local"];

    public static readonly string[] Readable =
    [
        .. from prefix in Prefixes
           from name in new[] { "bin", "sbin", "lib", "lib32", "lib64", "libexec", "include", "share", "etc" }
           select Path.Combine(prefix, name),
        "/proc", "/sys", "/nix/store", "/snap", "/dev/zero", "/dev/random", "/dev/urandom",
    ];

    public static readonly string[] Writable = ["/dev/null"];

    /// <summary>Whether a path without links needs no rule of its own.</summary>
    public static bool Include(string path) => Readable.Any(folder => Platform.IsWithin(path, folder));
}
