using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>A file or folder that was given, and how it becomes a running program. It has a source or a command, never both.</summary>
internal sealed record Submission
{
    private const string PowerShell = "PowerShell";

    /// <summary>The start of an interpreter or a virtual machine counts towards the time limit too.</summary>
    private const double InterpretedSeconds = 5;

    private static readonly Limits NativeLimits = new(Limits.ContestSeconds, Limits.ContestMegabytes * Limits.Megabyte);

    /// <summary>An empty Java program already needs more memory than the contest allows.</summary>
    private static readonly Limits RuntimeLimits = new(InterpretedSeconds, 256 * Limits.Megabyte);

    private static readonly Footprint EmptyPowerShellScript = new(Seconds: 1, Megabytes: 120);

    /// <summary>The name of its language, or nothing if we do not know it.</summary>
    public string Language { get; private init; } = "";

    public SourceProgram? Source { get; private init; }

    public Command? Command { get; private init; }

    public bool IsPowerShellScript => Language == PowerShell;

    /// <summary>Whether it runs in a temporary folder. Otherwise it runs in PowerShell's current folder.</summary>
    public bool NeedsWorkspace { get; private init; }

    /// <summary>A program that we do not build has no memory limit, since it may contain a whole runtime.</summary>
    public Limits DefaultLimits { get; private init; } = new(Limits.ContestSeconds);

    /// <summary>What an empty program in its language needs, as far as we know.</summary>
    public Footprint EmptyProgram { get; private init; }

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

        return NotBuilt(path, new Command(path));
    }

    private static Submission OfSource(SourceProgram source) => new()
    {
        Language = source.Language.Name,
        Source = source,
        NeedsWorkspace = true,
        DefaultLimits = source.Language.IsNative ? NativeLimits : RuntimeLimits,
        EmptyProgram = source.Language.EmptyProgram,
    };

    private static Submission Interpreted(string[] interpreter, string path) =>
        NotBuilt(path, new Command([.. interpreter, path])) with { DefaultLimits = new Limits(InterpretedSeconds) };

    private static Submission NotBuilt(string path, Command command)
    {
        if (IsPowerShell(path))
        {
            return new Submission { Command = command, Language = PowerShell, EmptyProgram = EmptyPowerShellScript };
        }

        Language? language = Languages.Of(path);
        return new Submission { Command = command, Language = language?.Name ?? "", EmptyProgram = language?.EmptyProgram ?? default };
    }

    private static bool IsPowerShell(string path) => path.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase);
}
