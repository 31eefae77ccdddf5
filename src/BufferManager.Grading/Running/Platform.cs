using System.Runtime.InteropServices;
using System.Text;

namespace BufferManager.Running;

/// <summary>What differs between the systems that programs are run on.</summary>
internal static class Platform
{
    private const int ExecuteAccess = 1;
    private const int MaxPathBytes = 4096;

    public static bool IsWindows { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    public static bool IsLinux { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Linux);

    /// <summary>Whether a file exists, and this user may start it. Windows has no permission of that kind.</summary>
    public static bool CanExecute(string path)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        return IsWindows || Libc.access(Libc.Text(path), ExecuteAccess) == 0;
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

    /// <summary>A full path with its links followed. On Windows, and for a path that does not exist, it is the path itself.</summary>
    public static string RealPath(string path)
    {
        if (IsWindows)
        {
            return path;
        }

        byte[] real = new byte[MaxPathBytes];
        bool exists = Libc.realpath(Libc.Text(path), real) != IntPtr.Zero;
        return exists ? Encoding.UTF8.GetString(real, 0, Array.IndexOf(real, (byte)0)) : path;
    }

    /// <summary>
    /// On Windows, a path with letters outside ASCII is given in its short form, if the disk keeps one. MinGW cannot open such
    /// a path otherwise, and a user's name is a part of most.
    /// </summary>
    public static string PlainPath(string path)
    {
        if (!IsWindows || path.All(static character => character <= '~'))
        {
            return path;
        }

        char[] shortPath = new char[MaxPathBytes];
        int length = Kernel32.GetShortPathNameW(path, shortPath, shortPath.Length);
        return length is > 0 and < MaxPathBytes ? new string(shortPath, 0, length) : path;
    }

    /// <summary>Whether a path is this folder, or lies below it. Both must be full paths.</summary>
    public static bool IsWithin(string path, string folder)
    {
        char separator = Path.DirectorySeparatorChar;
        StringComparison comparison = IsLinux ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return (path + separator).StartsWith(folder.TrimEnd(separator) + separator, comparison);
    }
}
