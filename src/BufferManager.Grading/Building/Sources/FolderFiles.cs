using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Lists the files of a submission's folder, without those that tools put there.</summary>
internal static class FolderFiles
{
    private static readonly string[] IgnoredFolders = ["__MACOSX", "bin", "obj", "build", "target", "venv", "node_modules"];

    /// <summary>These describe a Java project, and hold no code.</summary>
    private static readonly string[] IgnoredFiles = ["module-info.java", "package-info.java"];

    public static List<SourceFile> In(string folder, CancellationToken cancellation)
    {
        List<SourceFile> files = [];
        try
        {
            Add(new DirectoryInfo(folder), "", files, cancellation);
        }
        catch (Exception exception) when (FolderTree.IsFileError(exception))
        {
            throw SubmissionException.CannotRun($"The folder cannot be listed: {Wording.Escape(exception.Message)}");
        }

        // A link may lead to a classmate's file, or to one of the user's, which a compiler's messages would then quote.
        string realFolder = Platform.RealPath(folder);
        return files.FindAll(file => Platform.IsWithin(Platform.RealPath(file.Path), realFolder));
    }

    private static void Add(DirectoryInfo folder, string prefix, List<SourceFile> files, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (FileSystemInfo item in folder.GetFileSystemInfos().OrderBy(static item => item.Name, StringComparer.Ordinal))
        {
            if (IsIgnored(item))
            {
                continue;
            }

            if (item is DirectoryInfo subfolder)
            {
                Add(subfolder, $"{prefix}{item.Name}/", files, cancellation);
            }
            else
            {
                files.Add(new SourceFile(item.FullName, prefix + item.Name));
            }
        }
    }

    private static bool IsIgnored(FileSystemInfo item)
    {
        if (item.Name[0] == '.' || item.Attributes.HasFlag(FileAttributes.Hidden))
        {
            return true;
        }

        if (item is not DirectoryInfo folder)
        {
            return IgnoredFiles.Contains(item.Name);
        }

        bool isFromTool = IgnoredFolders.Contains(folder.Name) || folder.Name.StartsWith("cmake-build-", StringComparison.Ordinal);
        return isFromTool || HasUnitTests(folder) || IsLink(folder);
    }

    /// <summary>Maven and Gradle create src/test beside src/main. Its sources need JUnit, and are no part of the program.</summary>
    private static bool HasUnitTests(DirectoryInfo folder) =>
        folder is { Name: "test", Parent.Name: "src" } && Directory.Exists(Path.Combine(folder.Parent.FullName, "main"));

    /// <summary>A link may lead to a classmate's folder, or round in a circle. OneDrive's folders have this attribute too.</summary>
    private static bool IsLink(FileSystemInfo folder) =>
        !Platform.IsWindows && folder.Attributes.HasFlag(FileAttributes.ReparsePoint);
}
