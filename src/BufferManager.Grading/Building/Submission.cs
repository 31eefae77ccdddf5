using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>A file or folder that was given, and how it becomes a running program. It has a source or a command, never both.</summary>
internal sealed record Submission
{
    private const double ContestSeconds = 1;

    /// <summary>The start of an interpreter or a virtual machine counts towards the time limit too.</summary>
    private const double InterpretedSeconds = 5;

    /// <summary>The name of its language, or nothing if we do not know it.</summary>
    public string Language { get; private init; } = "";

    public SourceProgram? Source { get; private init; }

    public Command? Command { get; private init; }

    /// <summary>Whether it runs in a temporary folder. Otherwise it runs in PowerShell's current folder.</summary>
    public bool NeedsWorkspace { get; private init; }

    public Limits DefaultLimits { get; private init; } = new(ContestSeconds);

    /// <summary>Throws a <see cref="SubmissionException"/> if a folder does not hold exactly one program.</summary>
    /// <param name="path">The full path of a file or folder.</param>
    /// <param name="interpreter">The command that the user gave for running files, if any.</param>
    /// <param name="powerShell">Returns the command that runs a .ps1 file.</param>
    /// <param name="cancellation">Stops the listing of a folder.</param>
    public static Submission Of(string path, string[]? interpreter, Func<string[]> powerShell, CancellationToken cancellation)
    {
        if (interpreter is not null)
        {
            return Interpreted(interpreter, path);
        }

        if (!Directory.Exists(path))
        {
            return OfFile(path, powerShell);
        }

        List<SourceFile> files = FolderFiles.In(path, cancellation);
        if (FolderProgram.FromSource(files) is { } source)
        {
            return OfSource(source);
        }

        return OfFile(FolderProgram.WithoutSource(files), powerShell) with { NeedsWorkspace = true };
    }

    private static Submission OfFile(string path, Func<string[]> powerShell)
    {
        if (IsPowerShell(path))
        {
            return Interpreted(powerShell(), path);
        }

        if (Languages.Of(path) is { } language && !StartableFile.IsStartable(path))
        {
            return OfSource(SourceProgram.OfFile(path, language));
        }

        return new Submission { Language = LanguageOf(path), Command = new Command(path) };
    }

    private static Submission OfSource(SourceProgram source) => new()
    {
        Language = source.Language.Name,
        Source = source,
        NeedsWorkspace = true,
        DefaultLimits = new Limits(source.Language.IsNative ? ContestSeconds : InterpretedSeconds),
    };

    private static Submission Interpreted(string[] interpreter, string path) => new()
    {
        Language = LanguageOf(path),
        Command = new Command([.. interpreter, path]),
        DefaultLimits = new Limits(InterpretedSeconds),
    };

    private static bool IsPowerShell(string path) => path.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase);

    private static string LanguageOf(string path) => IsPowerShell(path) ? "PowerShell" : Languages.Of(path)?.Name ?? "";
}
