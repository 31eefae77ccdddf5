using System.Runtime.InteropServices;

namespace BufferManager.Running;

/// <summary>What differs between the systems that programs are run on.</summary>
internal static class Platform
{
    private const int ExecuteAccess = 1;

    public static bool IsWindows { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    public static bool IsLinux { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Linux);

    /// <summary>Whether a file exists, and this user may start it. Windows has no permission of that kind.</summary>
    public static bool CanExecute(string path)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        return IsWindows || Access(System.Text.Encoding.UTF8.GetBytes(path + "\0"), ExecuteAccess) == 0;
    }

    /// <summary>The full paths of the programs with this name in the folders of PATH, in the order of those folders.</summary>
    public static IEnumerable<string> FindCommands(string name)
    {
        string[] extensions = IsWindows ? [".exe", ".cmd", ".bat"] : [""];
        return
            from entry in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            let folder = entry.Trim('"')
            where folder.IndexOfAny(Path.GetInvalidPathChars()) < 0 && Path.IsPathRooted(folder)
            from extension in extensions
            let path = Path.Combine(folder, name + extension)
            where CanExecute(path)
            select path;
    }

    [DllImport("libc", EntryPoint = "access")]
    private static extern int Access(byte[] path, int mode);
}
