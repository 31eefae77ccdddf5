namespace BufferManager.Building;

/// <summary>Finds the programs in a file or folder that was given.</summary>
internal static class Submission
{
    /// <summary>Throws a <see cref="SubmissionException"/> if there is none.</summary>
    /// <param name="path">The full path of a file or folder.</param>
    /// <param name="interpreter">The command that the user gave for running files, if any.</param>
    /// <param name="program">The file in a folder that the user has chosen, if any.</param>
    /// <param name="cancellation">Stops the listing of a folder.</param>
    public static Candidate[] CandidatesIn(string path, string[]? interpreter, string? program, CancellationToken cancellation)
    {
        if (!Directory.Exists(path))
        {
            Language language = interpreter is null
                ? Languages.Of(path) ?? ReadyProgram.Of(path)
                : ReadyProgram.Interpreted(interpreter, path);
            return [new Candidate(SourceProgram.OfFile(path, language))];
        }

        var folder = new FolderFiles(path, program, cancellation);
        if (program is not null)
        {
            return [Chosen(folder)];
        }

        // Backups count only if the folder has nothing else.
        Candidate[] candidates = new FolderCandidates(folder.WithoutBackups).All();
        candidates = candidates.Length > 0 ? candidates : new FolderCandidates(folder.All).All();
        return candidates.Length > 0 ? candidates : throw folder.HasNoProgram();
    }

    private static Candidate Chosen(FolderFiles folder)
    {
        SourceFile file = folder.ChosenFile();
        if (file.Language is null)
        {
            return new Candidate(new SourceProgram(ReadyProgram.Of(file.Path), [file], []));
        }

        return new FolderCandidates(file.IsBackup ? folder.All : folder.WithoutBackups).StartingAt(file);
    }
}
