using BufferManager.TestSets;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Reads the files of -TestPath. The first invalid one throws.</summary>
internal static class UserTests
{
    public static SolutionTest[] Read(BufferCmdlet cmdlet, string[] paths) =>
    [
        .. from path in paths
           from entry in FilePaths.ResolveNameOrPattern(cmdlet.SessionState.Path, path)
           from file in entry.Error is null && Directory.Exists(entry.Path) ? InputsIn(entry.Path) : [entry]
           select Read(cmdlet, file),
    ];

    private static FileEntry[] InputsIn(string folder)
    {
        string[] inputs;
        try
        {
            inputs = Array.FindAll(
                Directory.GetFiles(folder), static file => file.EndsWith(TestFiles.InputExtension, StringComparison.OrdinalIgnoreCase));
        }
        catch (Exception exception) when (InputFile.IsFileError(exception))
        {
            throw ErrorRecords.BadPath(ErrorIds.FileUnreadable, folder, "the folder cannot be listed.", exception);
        }

        return inputs.Length > 0
            ? [.. inputs.OrderBy(static file => file, StringComparer.Ordinal).Select(static file => new FileEntry(file))]
            : throw ErrorRecords.BadPath(ErrorIds.PathNotFound, folder, "the folder has no *.in files. Use a wildcard for other names.");
    }

    private static SolutionTest Read(BufferCmdlet cmdlet, FileEntry file)
    {
        using var content = new InputFile(file, cmdlet.Progress.NoteAndShow, cmdlet.Cancellation);
        return new SolutionTest(
            Path.GetFileName(file.Path),
            [.. BufferInput.Parse(file.Path, StreamText.Pieces(content), onError: null, cmdlet.WriteWarning)]);
    }
}
