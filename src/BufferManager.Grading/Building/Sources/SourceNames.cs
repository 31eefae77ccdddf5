using System.Text.RegularExpressions;

namespace BufferManager.Building;

/// <summary>Turns the paths that a compiler or a program prints back into the names of the user's files.</summary>
/// <param name="workspace">The folder that holds the copies.</param>
/// <param name="copies">The copies.</param>
/// <param name="neighbourhood">The folder of the user's own headers, if they were not copied.</param>
internal sealed class SourceNames(string workspace, CopiedFile[] copies, string? neighbourhood)
{
    /// <summary>The name of the user's file that has this path, or null for any other file, such as a standard header.</summary>
    public string? Find(string path)
    {
        path = WithForwardSlashes(path);
        CopiedFile? copy = Array.Find(copies, one => ("/" + path).EndsWith("/" + one.Path, StringComparison.Ordinal))
            ?? Array.Find(copies, one => path == FileNameOf(one));
        if (copy is not null)
        {
            return copy.Source.Name;
        }

        // A compiler may be installed below the folder of the source, for example if that is the home folder.
        if (neighbourhood is null || path.Contains("/include/c++/"))
        {
            return null;
        }

        string prefix = WithForwardSlashes(neighbourhood).TrimEnd('/') + "/";
        bool isNeighbour = prefix.Length > 1 && path.StartsWith(prefix, StringComparison.Ordinal);
        return isNeighbour ? path.Substring(prefix.Length) : null;
    }

    /// <summary>Replaces each path of a copy in a text.</summary>
    public string Restore(string text)
    {
        if (text.Length == 0 || copies.Length == 0)
        {
            return text;
        }

        // macOS reaches its temporary folder through a link into /private.
        string folder = $@"(?:file:/*)?(?:/private)?{PatternOf(workspace)}[/\\]|\.[/\\]";
        string paths = string.Join("|", copies.Select(static copy => copy.Path).Concat(copies.Select(FileNameOf)).Select(PatternOf));
        return Regex.Replace(text, $@"(?<![\w/\\])(?:{folder})?(?<path>{paths})(?!\w)", match => Find(match.Groups["path"].Value)!);
    }

    private static string FileNameOf(CopiedFile copy) => copy.Path.Substring(copy.Path.LastIndexOf('/') + 1);

    private static string PatternOf(string path) => Regex.Escape(WithForwardSlashes(path)).Replace("/", @"[/\\]");

    private static string WithForwardSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
}
