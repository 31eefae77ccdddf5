using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Grading;

/// <summary>What the user has asked of a <see cref="Tester"/>.</summary>
/// <param name="Tests">The tests, in order.</param>
/// <param name="PowerShell">Returns the command that runs a .ps1 file.</param>
internal sealed record TesterOptions(IReadOnlyList<SolutionTest> Tests, Func<string[]> PowerShell)
{
    // A program may print as much as its input, which can be hundreds of megabytes. No right output needs more than this.
    private const long BytesPerAnswer = 16;
    private const long SpareOutputBytes = 4 * Limits.Megabyte;

    /// <summary>The command that runs each file, with its leading arguments.</summary>
    public string[]? Interpreter { get; init; }

    /// <summary>Whether the tests are the built-in ones, which include the check for N × K steps.</summary>
    public bool AreTestsBuiltIn { get; init; }

    /// <summary>The file that starts the program of each folder, if the user has chosen it.</summary>
    public string? Program { get; init; }

    /// <summary>Whether the user asks only if each program is accepted.</summary>
    public bool IsQuick { get; init; }

    public bool SingleCase { get; init; }

    /// <summary>Whether each program is tested in the input form that it reads.</summary>
    public bool AnyForm { get; init; }

    /// <summary>Whether programs and compilers keep the user's environment, files and network.</summary>
    public bool IsUnconfined { get; init; }

    /// <summary>Null means the default for the kind of program.</summary>
    public double? TimeoutSeconds { get; init; }

    /// <summary>Null means the default for the kind of program.</summary>
    public long? MemoryBytes { get; init; }

    /// <summary>The limits that the user chose, and the defaults for the others.</summary>
    public Limits LimitsOver(Limits defaults)
    {
        long keptOutputBytes = SpareOutputBytes + (BytesPerAnswer * Tests.Max(static test => test.Answers.Count));
        return new Limits(TimeoutSeconds ?? defaults.Seconds, MemoryBytes ?? defaults.MemoryBytes)
        {
            KeptOutputBytes = (int)Math.Min(keptOutputBytes, int.MaxValue),
        };
    }
}

/// <summary>How a <see cref="Tester"/> tells the user what it is doing, and how the user stops it.</summary>
/// <param name="Warn">Shows a warning.</param>
/// <param name="Log">Shows a verbose message.</param>
/// <param name="ShowProgress">Takes a status, and the percentage that is done.</param>
/// <param name="Cancellation">Kills the compiler or the program.</param>
internal sealed record TesterFeedback(
    Action<string> Warn, Action<string> Log, Action<string, int> ShowProgress, CancellationToken Cancellation);
