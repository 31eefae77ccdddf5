using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.Text;

namespace BufferManager.Building;

/// <summary>Lists the files of a submission's folder, without those that tools put there.</summary>
internal sealed class FolderFiles
{
    private static readonly string[] IgnoredFolders = ["__MACOSX", "bin", "obj", "build", "target", "venv", "node_modules"];

    /// <summary>One of these shows that its folder is a Python environment, the output of javadoc or Doxygen, or a CMake build.</summary>
    private static readonly string[] ToolMarkers =
        ["pyvenv.cfg", "element-list", "package-list", "doxygen.css", "CMakeDirectoryInformation.cmake"];

    /// <summary>These describe a Java project, and hold no code.</summary>
    private static readonly string[] IgnoredFiles = ["module-info.java", "package-info.java"];

    private readonly string _realFolder;
    private readonly string _chosen;
    private readonly CancellationToken _cancellation;
    private readonly List<SourceFile> _files = [];
    private readonly List<string> _omissions = [];

    /// <param name="folder">The full path of the folder.</param>
    /// <param name="chosen">The path of a file within it, which is listed even if it lies among the files of a tool.</param>
    /// <param name="cancellation">Stops the listing.</param>
    public FolderFiles(string folder, string? chosen, CancellationToken cancellation)
    {
        _chosen = string.Join("/", (chosen ?? "").Split('/', '\\').Where(static part => part is not ("" or ".")));
        _realFolder = Platform.RealPath(folder);
        _cancellation = cancellation;
        try
        {
            Add(new DirectoryInfo(folder), "");
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw SubmissionException.CannotRun($"The folder cannot be listed: {Wording.Escape(exception.Message)}");
        }
    }

    public SourceFile[] All => [.. _files];

    public SourceFile[] WithoutBackups => [.. _files.Where(static file => !file.IsBackup)];

    /// <summary>Case matters only between two files that differ in nothing else.</summary>
    public SourceFile ChosenFile() =>
        _files.Find(file => file.Name == _chosen)
        ?? _files.Find(file => file.Name.Equals(_chosen, StringComparison.OrdinalIgnoreCase))
        ?? throw SubmissionException.CannotRun(
            $"The folder has no file '{Wording.Escape(_chosen)}'. Give -Program the path of a file within the folder, or leave it out.");

    /// <summary>Says why there is nothing to test, if no file starts a program.</summary>
    public SubmissionException HasNoProgram()
    {
        if (_omissions.Count > 0)
        {
            return SubmissionException.CannotRun($"The folder has no source file that can be read. {_omissions[0]}");
        }

        if (_files.Count == 0)
        {
            return SubmissionException.CannotRun("The folder is empty, or has only hidden files and build folders.");
        }

        string reason = $"The folder has no source file, only {SourceFile.List(_files)}.";
        if (_files.Find(static file => FileKinds.Describe(file.Path) is not null) is { } known)
        {
            string subject = _files.Count > 1 ? Wording.Escape(known.Name) : "It";
            reason += $" {subject} is {FileKinds.Describe(known.Path)}";
        }

        return SubmissionException.CannotRun(reason);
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
        bool hasMarker = ToolMarkers.Any(marker => File.Exists(Path.Combine(folder.FullName, marker)));
        return isFromTool || hasMarker;
    }

    private void Add(DirectoryInfo folder, string prefix)
    {
        _cancellation.ThrowIfCancellationRequested();
        foreach (FileSystemInfo item in folder.GetFileSystemInfos().OrderBy(static item => item.Name, StringComparer.Ordinal))
        {
            string name = prefix + item.Name;
            if (FolderTree.HasInvalidName(item))
            {
                _omissions.Add(
                    $"The name {Wording.Escape(name)} is not valid UTF-8. Rename it, or unpack it with Expand-BufferSubmission.");
            }
            else if (!IsIgnored(item) || (_chosen + "/").StartsWith(name + "/", StringComparison.OrdinalIgnoreCase))
            {
                AddItem(item, name);
            }
        }
    }

    private void AddItem(FileSystemInfo item, string name)
    {
        if (item is DirectoryInfo subfolder)
        {
            // A link may lead to a classmate's folder, or round in a circle.
            if (!FolderTree.IsLink(subfolder))
            {
                Add(subfolder, name + "/");
            }

            return;
        }

        // A link may lead to a classmate's file, or to one of the user's, which a compiler's messages would then quote.
        if (FolderTree.IsLink(item) && !Platform.IsWithin(Platform.RealPath(item.FullName), _realFolder))
        {
            _omissions.Add($"The link {Wording.Escape(name)} leads out of the folder.");
            return;
        }

        _files.Add(new SourceFile(item.FullName, name));
    }
}
