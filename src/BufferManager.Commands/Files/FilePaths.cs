using System.Collections.ObjectModel;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Turns PowerShell paths into paths of the file system.</summary>
internal static class FilePaths
{
    private const string FileSystem = "FileSystem";

    /// <summary>What a path names, or one entry that says why it names nothing. A literal path need not exist.</summary>
    public static IEnumerable<FileEntry> Resolve(PathIntrinsics paths, string path, bool literal)
    {
        FileEntry[] Refuse(string id, string problem, Exception? cause = null) =>
            [new(path, ErrorRecords.BadPath(id, path, problem, cause))];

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
            return Refuse(ErrorIds.PathNotFound, Wording.Escape(exception.Message), exception);
        }

        if (provider.Name != FileSystem)
        {
            return Refuse(
                ErrorIds.NotFileSystemPath, $"it belongs to the {provider.Name} provider, not to the file system.");
        }

        string advice = path.Contains('[') ? " For a name with brackets in it, use -LiteralPath." : "";
        return resolved.Count > 0
            ? resolved.Select(static file => new FileEntry(file))
            : Refuse(ErrorIds.PathNotFound, "no file matches." + advice);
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
    public static IEnumerable<FileEntry> ResolveNameOrPattern(PathIntrinsics paths, string path) =>
        Resolve(paths, path, literal: true).Single() is { Error: null } exact && File.Exists(exact.Path)
            ? [exact]
            : Resolve(paths, path, literal: false);

    /// <summary>The same where folders are accepted too.</summary>
    public static IEnumerable<FileEntry> ResolveItemOrPattern(PathIntrinsics paths, string path)
    {
        FileEntry exact = Resolve(paths, path, literal: true).Single();
        bool isFolder = exact.Error is null && Directory.Exists(exact.Path);
        return isFolder ? [exact] : ResolveNameOrPattern(paths, path);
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
}
