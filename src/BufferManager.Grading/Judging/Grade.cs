using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>How a program did on the tests.</summary>
/// <param name="Verdict">The verdict of the first failed test.</param>
/// <param name="SingleCase">Whether the program got one case at a time.</param>
internal sealed record Grade(Verdict Verdict, bool SingleCase)
{
    private const int OutputLength = 1000;

    public int Passed { get; init; }

    /// <summary>One for each graded run.</summary>
    public IReadOnlyList<Measurement> Measurements { get; init; } = [];

    public double MaxSeconds => Math.Round(Measurements.Max(static run => (double?)run.Seconds) ?? 0, 3);

    public double? MaxMemoryMB
    {
        get
        {
            long? bytes = Measurements.Max(static run => run.MemoryBytes);
            return bytes is null ? null : Math.Round((double)bytes / Limits.Megabyte, 1);
        }
    }

    /// <summary>The failure that is shown and the one that it was shrunk from, unless their cause is already known.</summary>
    public IReadOnlyList<Outcome> UnexplainedFailures { get; init; } = [];

    public string FailedTest { get; init; } = "";

    /// <summary>The input that shows the failure, if there is one.</summary>
    public SolutionTest? Example { get; init; }

    /// <summary>What the program printed for that input, or else the compiler's messages.</summary>
    public string Output { get; init; } = "";

    public string Reason { get; init; } = "";

    public string Note { get; init; } = "";

    public SolutionResult ToResult(string path, string name, string language, int total, string program = "") => new()
    {
        Path = path,
        Name = name,
        Language = language,
        Verdict = Verdict,
        Passed = Passed,
        Total = total,
        SingleCase = SingleCase,
        MaxSeconds = MaxSeconds,
        MaxMemoryMB = MaxMemoryMB,
        FailedTest = FailedTest,
        Input = Example?.InputText ?? "",
        Expected = Example?.Expected ?? "",
        Output = Printable(Output),
        Reason = Reason,
        Note = Note,
        Program = program,
    };

    private static string Printable(string output)
    {
        string start = OutputChecker.Normalize(Wording.Shorten(output, OutputLength));
        return string.Join("\n", start.Split('\n').Select(Wording.Escape));
    }
}
