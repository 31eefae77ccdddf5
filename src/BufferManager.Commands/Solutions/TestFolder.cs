using BufferManager.Messages;
using BufferManager.TestSets;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>An input file of -TestPath.</summary>
/// <param name="File">The file.</param>
/// <param name="Name">The name of its test, which includes any subfolder.</param>
/// <param name="IsInSubfolder">Whether it was found below the folder that was given.</param>
internal sealed record TestInput(FileEntry File, string Name, bool IsInSubfolder = false);

/// <summary>Lists the input files of a folder and of its subfolders.</summary>
internal static class TestFolder
{
    /// <summary>The files of each folder come before those of its subfolders.</summary>
    public static List<TestInput> Inputs(BufferCmdlet cmdlet, string folder)
    {
        List<TestInput> inputs = [];
        try
        {
            Add(cmdlet, new DirectoryInfo(folder), "", inputs);
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw ErrorRecords.BadPath(ErrorIds.FileUnreadable, folder, "the folder cannot be listed.", exception);
        }

        return inputs;
    }

    private static void Add(BufferCmdlet cmdlet, DirectoryInfo folder, string prefix, List<TestInput> inputs)
    {
        cmdlet.Cancellation.ThrowIfCancellationRequested();
        FileSystemInfo[] items = [.. folder.GetFileSystemInfos().OrderBy(static item => item.Name, StringComparer.Ordinal)];
        foreach (FileInfo file in items.OfType<FileInfo>())
        {
            if (file.Name.EndsWith(TestFiles.InputExtension, StringComparison.OrdinalIgnoreCase))
            {
                inputs.Add(new TestInput(new FileEntry(file.FullName), prefix + file.Name, IsInSubfolder: prefix.Length > 0));
            }
        }

        foreach (DirectoryInfo subfolder in items.OfType<DirectoryInfo>().Where(IsForTests))
        {
            AddSubfolder(cmdlet, subfolder, $"{prefix}{subfolder.Name}/", inputs);
        }
    }

    private static void AddSubfolder(BufferCmdlet cmdlet, DirectoryInfo folder, string prefix, List<TestInput> inputs)
    {
        string skipped = $"The subfolder '{Wording.Escape(folder.FullName)}' is skipped";
        if (IsLink(folder))
        {
            cmdlet.WriteWarning($"{skipped}, because it is a link. To run its tests, add it to -TestPath.");
            return;
        }

        try
        {
            Add(cmdlet, folder, prefix, inputs);
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            cmdlet.WriteWarning($"{skipped}, because it cannot be listed: {Wording.Escape(exception.Message)}");
        }
    }

    /// <summary>Hidden folders and those that macOS adds to an archive belong to tools.</summary>
    private static bool IsForTests(DirectoryInfo folder) => folder.Name[0] != '.' && folder.Name != "__MACOSX";

    /// <summary>A link may lead round in a circle. On Windows, OneDrive's ordinary folders have this attribute too.</summary>
    private static bool IsLink(DirectoryInfo folder) =>
        Path.DirectorySeparatorChar == '/' && folder.Attributes.HasFlag(FileAttributes.ReparsePoint);
}
