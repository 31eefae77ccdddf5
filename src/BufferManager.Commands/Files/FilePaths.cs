using System.Collections.ObjectModel;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Turns PowerShell paths into paths of the file system.</summary>
internal static class FilePaths
{
    private const string FileSystem = "FileSystem";

    /// <summary>Makes the error for a path that names nothing.</summary>
    private delegate BufferInputException Refusal(string id, string path, string problem, Exception? cause);

    /// <summary>What a path names, or one entry that says why it names nothing. A literal path need not exist.</summary>
    public static FileEntry[] Resolve(PathIntrinsics paths, string path, bool literal)
    {
        FileEntry[] entries = Find(paths, path, literal, ErrorRecords.BadPath);
        if (entries.Length > 0)
        {
            return entries;
        }

        return [NoMatch(path, path.Contains('[') ? " For a name with brackets in it, use -LiteralPath." : "")];
    }

    /// <summary>The full form of a literal path, which need not exist. It throws if that is not a path of the file system.</summary>
    public static string ResolveForWriting(PathIntrinsics paths, string path)
    {
        FileEntry entry = Find(paths, path, literal: true, ErrorRecords.CannotWrite).Single();
        return entry.Error is null ? entry.Path : throw entry.Error;
    }

    /// <summary>
    /// The paths of a piped item such as Get-ChildItem and Resolve-Path give, live or deserialised; else null.
    /// </summary>
    public static string[]? OfItem(PSObject item) => item.BaseObject switch
    {
        // What Get-Content gives has a PSPath too, but is content: a line, a byte or a batch of them.
        string or ValueType or System.Collections.IEnumerable => null,
        FileSystemInfo entry => [$"{FileSystem}::{entry.FullName}"],
        PathInfo info => [info.Path],
        _ when item.TypeNames.Contains("Deserialized." + typeof(PathInfo).FullName) => InProperty(item, nameof(PathInfo.Path)),
        _ => InProperty(item, "PSPath") ?? InProperty(item, "LiteralPath"),
    };

    /// <summary>The path or the list of paths in a property. Null if it holds none.</summary>
    public static string[]? InProperty(PSObject item, string name)
    {
        string[] paths = Values.Get(item, name) is { } value ? [.. NestedLists.Flatten(value).Select(Values.Text).OfType<string>()] : [];
        return paths is [] or [""] ? null : paths;
    }

    /// <summary>Resolves a path that may be exact or a pattern. If a file has exactly this name, that file is meant.</summary>
    public static FileEntry[] ResolveNameOrPattern(PathIntrinsics paths, string path)
    {
        FileEntry exact = Resolve(paths, path, literal: true).Single();
        bool isFile = exact.Error is null && File.Exists(exact.Path);
        return isFile ? [exact] : Resolve(paths, path, literal: false);
    }

    /// <summary>
    /// The same where folders are accepted too. A folder that exists is also meant at the start of a pattern, as in b[1]/*.in.
    /// </summary>
    public static FileEntry[] ResolveItemOrPattern(PathIntrinsics paths, string path)
    {
        FileEntry exact = Resolve(paths, path, literal: true).Single();
        if (exact.Error is null && (File.Exists(exact.Path) || Directory.Exists(exact.Path)))
        {
            return [exact];
        }

        FileEntry[] matches = Find(paths, EscapeExistingFolder(paths, path), literal: false, ErrorRecords.BadPath);
        return matches.Length > 0 ? matches : [NoMatch(path, advice: "")];
    }

    /// <summary>Whether a list is content that was read from a file: bytes, or a batch of lines from Get-Content.</summary>
    public static bool IsContent(PSObject list) => list.BaseObject is byte[] || OfLine(list) is not null;

    /// <summary>The file that Get-Content has noted on a line or a batch of lines, if any.</summary>
    public static string? OfLine(PSObject line) => line.Properties["PSPath"]?.Value as string;

    /// <summary>That file as the system names it: with no provider in front, and on no drive of PowerShell's own.</summary>
    public static string NativeOfLine(PSObject line, string path)
    {
        if (Values.Get(line, "PSDrive") is PSDriveInfo { Provider.Name: FileSystem } drive
            && path.StartsWith(drive.Name + ":", StringComparison.OrdinalIgnoreCase))
        {
            return Path.GetFullPath(Path.Combine(drive.Root, path.Substring(drive.Name.Length + 1).TrimStart('/', '\\')));
        }

        const string Qualifier = FileSystem + "::";
        int index = path.IndexOf(Qualifier, StringComparison.Ordinal);
        return index < 0 ? path : path.Substring(index + Qualifier.Length);
    }

    private static FileEntry[] Find(PathIntrinsics paths, string path, bool literal, Refusal refuse)
    {
        Collection<string> resolved;
        ProviderInfo provider;
        try
        {
            resolved = literal
                ? [paths.GetUnresolvedProviderPathFromPSPath(path, out provider, out _)]
                : paths.GetResolvedProviderPathFromPSPath(path, out provider);
        }
        catch (Exception exception) when (exception is SessionStateException or ProviderInvocationException
            or WildcardPatternException or ArgumentException or NotSupportedException)
        {
            return [new FileEntry(path, refuse(ErrorIds.PathNotFound, path, Wording.Escape(exception.Message), exception))];
        }

        if (provider.Name != FileSystem)
        {
            string problem = $"it belongs to the {provider.Name} provider, not to the file system.";
            return [new FileEntry(path, refuse(ErrorIds.NotFileSystemPath, path, problem, null))];
        }

        return [.. resolved.Select(static file => new FileEntry(file))];
    }

    private static FileEntry NoMatch(string path, string advice) =>
        new(path, ErrorRecords.BadPath(ErrorIds.PathNotFound, path, "no file matches." + advice));

    /// <summary>Escapes the longest start of a pattern that is the exact name of a folder.</summary>
    private static string EscapeExistingFolder(PathIntrinsics paths, string pattern)
    {
        char[] separators = ['/', '\\'];
        for (int end = pattern.LastIndexOfAny(separators); end > 0; end = pattern.LastIndexOfAny(separators, end - 1))
        {
            string start = pattern.Substring(0, end);
            FileEntry folder = Resolve(paths, start, literal: true).Single();
            if (folder.Error is null && Directory.Exists(folder.Path))
            {
                return WildcardPattern.Escape(start) + pattern.Substring(end);
            }
        }

        return pattern;
    }
}
