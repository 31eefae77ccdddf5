using BufferManager.Running;
using BufferManager.Text;

namespace BufferManager.Building;

/// <summary>
/// Finds the files that a program given alone needs from its folder. The rest of that folder may be classmates' work, or the
/// user's home folder.
/// </summary>
internal static class Neighbours
{
    private static readonly string[] LibraryEndings = [".dll", ".pdb", ".jar", ".runtimeconfig.json", ".deps.json"];

    private static readonly string[] LibraryFolders = ["lib", "runtimes"];

    /// <summary>The libraries beside a program that runs where it is.</summary>
    public static IEnumerable<string> LibrariesOf(string program)
    {
        string folder = Path.GetDirectoryName(program)!;
        IEnumerable<string> files = FilesIn(folder).Where(IsLibrary);
        return files.Concat(LibraryFolders.Select(name => Path.Combine(folder, name))).Where(path => IsInside(path, folder));
    }

    public static IEnumerable<string> SharedLibrariesIn(string folder) => FilesIn(folder).Where(IsSharedLibrary);

    /// <summary>The files that a C or C++ source includes: source beside it, and headers beside or below it.</summary>
    public static IEnumerable<string> IncludedBy(SourceFile source, Language language)
    {
        string folder = Path.GetDirectoryName(source.Path)!;
        List<SourceFile> found = [source];
        for (int index = 0; index < found.Count; index++)
        {
            string[] places = [Path.GetDirectoryName(found[index].Path)!, folder];
            IEnumerable<string> paths =
                from name in language.Syntax.IncludedNames(found[index])
                from place in places
                let path = Platform.RealPath(Path.Combine(place, name))
                where File.Exists(path) && IsInside(path, folder) && MayBeIncluded(path, folder, language)
                select path;
            string[] added = [.. paths.Except(found.Select(static file => file.Path))];
            found.AddRange(added.Select(static path => new SourceFile(path, Path.GetFileName(path))));
        }

        return found.Select(static file => file.Path);
    }

    private static bool IsLibrary(string path) =>
        LibraryEndings.Any(ending => path.EndsWith(ending, StringComparison.Ordinal)) || IsSharedLibrary(path);

    private static bool IsSharedLibrary(string path) => (Path.GetFileName(path) + ".").Contains(".so.");

    /// <summary>A link could lead anywhere.</summary>
    private static bool IsInside(string path, string folder) => Platform.IsWithin(Platform.RealPath(path), Platform.RealPath(folder));

    private static bool MayBeIncluded(string path, string folder, Language language)
    {
        bool isHeader = language.Companions.Contains(Path.GetExtension(path).ToLowerInvariant());
        bool isBeside = Path.GetDirectoryName(path) == Platform.RealPath(folder);
        return isHeader || (isBeside && Languages.Of(path) is { SeesNeighbours: true });
    }

    private static string[] FilesIn(string folder)
    {
        try
        {
            return Directory.GetFiles(folder);
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            return [];
        }
    }
}
