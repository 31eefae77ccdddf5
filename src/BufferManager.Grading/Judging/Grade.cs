using System.Text;
using BufferManager.Messages;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>How a program did on the tests.</summary>
internal sealed record Grade(Verdict Verdict)
{
    private const int OutputLength = 1000;

    public int Passed { get; init; }

    public double MaxSeconds { get; init; }

    public string FailedTest { get; init; } = "";

    /// <summary>The input that shows the failure, if there is one.</summary>
    public SolutionTest? Example { get; init; }

    /// <summary>What the program printed for that input, or else the compiler's messages.</summary>
    public string Output { get; init; } = "";

    public string Reason { get; init; } = "";

    public SolutionResult ToResult(string path, string name, string language, int total) => new()
    {
        Path = path,
        Name = name,
        Language = language,
        Verdict = Verdict,
        Passed = Passed,
        Total = total,
        MaxSeconds = Math.Round(MaxSeconds, 3),
        FailedTest = FailedTest,
        Input = Encoding.ASCII.GetString(Example?.Input ?? []),
        Expected = Example?.Expected ?? "",
        Output = Printable(Output),
        Reason = Reason,
    };

    private static string Printable(string output)
    {
        string start = OutputChecker.Normalize(Wording.Shorten(output, OutputLength));
        return string.Join("\n", start.Split('\n').Select(Wording.Escape));
    }
}
