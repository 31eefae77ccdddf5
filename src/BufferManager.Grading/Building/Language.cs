using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>How to recognise, build and run the programs of one language.</summary>
/// <param name="Name">The name that results show.</param>
/// <param name="Extensions">The extensions of its files, in lower case. A renamed copy gets the first one.</param>
/// <param name="Tool">The compiler or interpreter.</param>
/// <param name="Recipes">The ways to build a program. They are tried in order, until one succeeds.</param>
internal sealed record Language(string Name, string[] Extensions, Tool Tool, Func<BuildPlan, Recipe[]> Recipes)
{
    private static readonly Limits NativeLimits = new(Limits.ContestSeconds, Limits.ContestMegabytes * Limits.Megabyte);

    /// <summary>The start of a runtime counts too, and an empty Java program needs more memory than the contest allows.</summary>
    private static readonly Limits RuntimeLimits = new(Seconds: 5, 256 * Limits.Megabyte);

    /// <summary>Whether its programs are machine code that needs no runtime.</summary>
    public bool IsNative { get; init; }

    public Limits DefaultLimits => IsNative ? NativeLimits : RuntimeLimits;

    /// <summary>Whether its files are run from where they are. All others are copied into the workspace.</summary>
    public bool RunsInPlace { get; init; }

    /// <summary>What its runtime needs for a program that does nothing.</summary>
    public Footprint EmptyProgram { get; init; }

    public Syntax Syntax { get; init; } = new();

    /// <summary>A correct program. If even this one does not build, the fault is the machine's.</summary>
    public string TrivialProgram { get; init; } = "";

    /// <summary>Whether such a file beside other source often only builds or starts that source, or was built from it.</summary>
    public bool IsSecondary { get; init; }

    /// <summary>Whether the files of one program may each have an entry point.</summary>
    public bool AllowsSeveralMains { get; init; }

    /// <summary>Whether the compiler is given only the main file, and finds the others by itself.</summary>
    public bool TakesMainFileOnly { get; init; }

    /// <summary>Whether a file that is given alone may include files from its folder.</summary>
    public bool SeesNeighbours { get; init; }

    /// <summary>Whether the compiler accepts a program that has no entry point, so that we must look for one.</summary>
    public bool BuildsWithoutMain { get; init; }

    /// <summary>The extensions of other files that a build may need, such as headers.</summary>
    public string[] Companions { get; init; } = [];

    /// <summary>A pattern for an error in the compiler's messages, with the groups file, line and message.</summary>
    public string ErrorPattern { get; init; } = CompilerMessages.GnuError;

    /// <summary>Returns the name that a file must have, without its extension, or null if any name will do.</summary>
    public Func<SourceFile, string?> RequiredName { get; init; } = static _ => null;

    /// <summary>Returns the bytes that the compiler gets. It throws if the file has an encoding that the language forbids.</summary>
    public Func<SourceFile, byte[]> Encode { get; init; } = static file => file.Bytes;

    /// <summary>
    /// Returns what to say if a run looks as if the system has refused the program. A program can print anything, so this counts
    /// only if the trivial program is refused too.
    /// </summary>
    public Func<ProgramRun, string?>? RefusalIn { get; init; }

    /// <summary>Whether a program may refer to this file. C and C++ have one syntax, and include each other's files.</summary>
    public bool MayUse(SourceFile file) =>
        Companions.Contains(file.Extension) || (!RunsInPlace && ReferenceEquals(Syntax, file.Language?.Syntax));
}
