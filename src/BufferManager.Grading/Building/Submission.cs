namespace BufferManager.Building;

/// <summary>Finds the programs in a file or folder that was given.</summary>
internal static class Submission
{
    /// <summary>Throws a <see cref="SubmissionException"/> if there is none.</summary>
    /// <param name="path">The full path of a file or folder.</param>
    /// <param name="interpreter">The command that the user gave for running files, if any.</param>
    /// <param name="cancellation">Stops the listing of a folder.</param>
    public static Candidate[] CandidatesIn(string path, string[]? interpreter, CancellationToken cancellation)
    {
        if (Directory.Exists(path))
        {
            var folder = new FolderFiles(path, cancellation);
            Candidate[] candidates = FolderCandidates.In(folder.Files);
            return candidates.Length > 0 ? candidates : throw folder.HasNoProgram();
        }

        Language language = interpreter is null
            ? Languages.Of(path) ?? ReadyProgram.Of(path)
            : ReadyProgram.Interpreted(interpreter, path);
        return [new Candidate(SourceProgram.OfFile(path, language))];
    }
}
