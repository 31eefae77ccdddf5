namespace BufferManager.Commands;

/// <summary>Finds the files and folders that the paths of Test-BufferSolution name.</summary>
internal static class ProgramPaths
{
    private static readonly bool IsWindows = Path.DirectorySeparatorChar == '\\';

    public static IEnumerable<FileEntry> Resolve(PathIntrinsics paths, string path, bool literal)
    {
        FileEntry exact = FilePaths.Resolve(paths, path, literal: true).Single();
        if (exact.Error is not null)
        {
            return literal ? [exact] : FilePaths.Resolve(paths, path, literal: false);
        }

        // A piped folder is a submission, even if a program with its name lies beside it.
        bool exists = File.Exists(exact.Path) || (literal && Directory.Exists(exact.Path));
        if (IsWindows && !exists && File.Exists(exact.Path + ".exe"))
        {
            return [new FileEntry(exact.Path + ".exe")];
        }

        return literal ? [exact] : FilePaths.ResolveItemOrPattern(paths, path);
    }
}
