namespace BufferManager.Building;

/// <summary>Finds the program in a file or folder that was given.</summary>
internal static class Submission
{
    /// <summary>Throws a <see cref="SubmissionException"/> unless there is exactly one program.</summary>
    /// <param name="path">The full path of a file or folder.</param>
    /// <param name="interpreter">The command that the user gave for running files, if any.</param>
    /// <param name="cancellation">Stops the listing of a folder.</param>
    public static SourceProgram ProgramOf(string path, string[]? interpreter, CancellationToken cancellation)
    {
        if (interpreter is not null)
        {
            return SourceProgram.OfFile(path, ReadyProgram.Interpreted(interpreter, path));
        }

        if (Directory.Exists(path))
        {
            return FolderProgram.Find(FolderFiles.In(path, cancellation));
        }

        return SourceProgram.OfFile(path, Languages.Of(path) ?? ReadyProgram.Of(path));
    }
}
