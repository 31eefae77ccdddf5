using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Finds the folders that a tool needs to read, without opening the user's own files to a program.</summary>
/// <param name="submission">The path of the program that is tested. No folder that contains it is ever returned.</param>
internal sealed class Installations(string submission)
{
    /// <summary>
    /// Compilers call these, a wrapper such as ccache calls the next one in PATH, and executables load their libraries.
    /// </summary>
    private static readonly string[] Helpers = ["cc", "gcc", "g++", "as", "ld", "dotnet"];

    private static readonly string[] FolderVariables = ["JAVA_HOME", "DOTNET_ROOT"];

    /// <summary>All that may be read of a folder that holds more than the tool.</summary>
    private static readonly string[] ToolItems = ["lib", "lib64", "libexec", "include", "pyvenv.cfg"];

    /// <summary>These folders of the user have a bin folder, but also passwords and tokens.</summary>
    private static readonly string[] MixedFolders = [".local", ".cargo"];

    private readonly string _home = Platform.RealPath(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile));
    private readonly string[] _privatePaths = [.. new[] { submission, Path.GetTempPath() }.Select(Platform.RealPath)];

    public IEnumerable<string> Of(InstalledTool tool)
    {
        string[] parts = [tool.Path, .. tool.Parts, .. Helpers.SelectMany(Platform.FindCommands), .. FolderVariables.SelectMany(FoldersIn)];
        return parts.SelectMany(OfPart).Concat(FoldersIn("LD_LIBRARY_PATH").SelectMany(LibrariesIn)).Distinct();
    }

    private static IEnumerable<string> FoldersIn(string variable) =>
        from folder in (Environment.GetEnvironmentVariable(variable) ?? "").Split(Path.PathSeparator)
        where Path.IsPathRooted(folder) && Directory.Exists(folder)
        select Platform.RealPath(folder);

    /// <summary>Any folder can be in LD_LIBRARY_PATH, even the home folder or a classmate's, so only its libraries are opened.</summary>
    private static IEnumerable<string> LibrariesIn(string folder) =>
        SystemFiles.Include(folder) ? [] : Neighbours.SharedLibrariesIn(folder);

    /// <summary>A program in PREFIX/bin needs all of PREFIX.</summary>
    private static string PrefixOf(string folder) =>
        Path.GetFileName(folder) is "bin" or "shims" ? Path.GetDirectoryName(folder)! : folder;

    private IEnumerable<string> OfPart(string path)
    {
        if (Directory.Exists(path))
        {
            return OfFolder(path);
        }

        // Python in a virtual environment is a link, and needs both its own folder and that of its target.
        string[] folders = [Path.GetDirectoryName(path)!, Path.GetDirectoryName(Platform.RealPath(path))!];
        return folders.SelectMany(OfFolder).Append(path);
    }

    private IEnumerable<string> OfFolder(string folder)
    {
        string prefix = PrefixOf(Platform.RealPath(folder));
        if (HoldsOnlyTools(prefix))
        {
            return [prefix];
        }

        return ToolItems.Select(name => Platform.RealPath(Path.Combine(prefix, name))).Where(HoldsOnlyTools);
    }

    private bool HoldsOnlyTools(string folder)
    {
        bool isMixed = SystemFiles.Prefixes.Contains(folder) || MixedFolders.Any(name => folder == Path.Combine(_home, name));
        return !isMixed && !_privatePaths.Append(_home).Any(path => Platform.IsWithin(path, folder));
    }
}
