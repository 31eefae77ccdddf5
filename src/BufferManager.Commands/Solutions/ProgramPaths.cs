using BufferManager.Messages;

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

    /// <summary>A script that fills one path with each student's work in turn would get the last student's result for all.</summary>
    public static void RefuseRepeated(IEnumerable<FileEntry> programs)
    {
        var seen = new HashSet<string>(IsWindows ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        if (programs.FirstOrDefault(program => program.Error is null && !seen.Add(program.Path.TrimEnd('/', '\\'))) is { } repeated)
        {
            string message = $"Nothing was tested, because '{Wording.Escape(repeated.Path)}' was piped twice. "
                + "With -ThrottleLimit, all input is taken first. Leave that out if the content of a path changes in between.";
            throw new BufferInputException(ErrorIds.RepeatedPath, message, repeated.Path);
        }
    }
}
