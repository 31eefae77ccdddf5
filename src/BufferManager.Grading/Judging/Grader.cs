using System.Text;
using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>Runs a program on all tests, and makes its result.</summary>
/// <param name="tests">The tests, in order.</param>
/// <param name="singleCase">Whether the program reads one case with no count line.</param>
internal sealed class Grader(IReadOnlyList<SolutionTest> tests, bool singleCase)
{
    private const int OutputLength = 1000;

    /// <summary>Is called after each test with the number of finished tests, and the test's name, verdict and time.</summary>
    public Action<int, string, Verdict, double>? OnTest { get; init; }

    /// <summary>The quick check: it stops at the first test that is not accepted.</summary>
    public bool IsAccepted(RunProgram program)
    {
        for (int index = 0; index < tests.Count; index++)
        {
            if (RunTest(program, index).Outcome.Verdict != Verdict.Accepted)
            {
                return false;
            }
        }

        return true;
    }

    public SolutionResult Grade(string path, RunProgram program, double shrinkSeconds)
    {
        // Only the first failure is kept, since the output of each one can be large.
        Outcome? failure = null;
        Outcome? badLayout = null;
        int passed = 0;
        double maxSeconds = 0;
        for (int index = 0; index < tests.Count && failure?.Verdict != Verdict.CannotRun; index++)
        {
            (Outcome outcome, double seconds) = RunTest(program, index);
            maxSeconds = Math.Max(maxSeconds, seconds);
            if (!outcome.HasPassed)
            {
                failure ??= outcome;
                continue;
            }

            passed++;
            if (outcome.Verdict == Verdict.PresentationError)
            {
                badLayout ??= outcome;
            }
        }

        Outcome? shown = failure ?? badLayout;
        string reason = "";
        if (shown is not null)
        {
            (shown, reason) = Investigate(program, shown, shrinkSeconds);
        }

        Outcome? example = shown?.Verdict == Verdict.CannotRun ? null : shown;
        return new SolutionResult
        {
            Path = path,
            Verdict = shown?.Verdict ?? Verdict.Accepted,
            Passed = passed,
            Total = tests.Count,
            MaxSeconds = Math.Round(maxSeconds, 3),
            FailedTest = shown?.Test.Name ?? "",
            Input = Encoding.ASCII.GetString(example?.Test.Input ?? []),
            Expected = example?.Test.Expected ?? "",
            Output = Printable(example?.Run.Output ?? ""),
            Reason = reason,
        };
    }

    /// <summary>Runs the inputs of one test until one fails. Returns the worst outcome and the time of the slowest run.</summary>
    private static (Outcome Outcome, double Seconds) Run(RunProgram program, SolutionTest[] runs)
    {
        Outcome? worst = null;
        double seconds = 0;
        foreach (SolutionTest run in runs)
        {
            Outcome outcome = OutputChecker.Check(run, program(run.Input));
            seconds = Math.Max(seconds, outcome.Run.Seconds);
            if (worst is null || outcome.Verdict != Verdict.Accepted)
            {
                worst = outcome;
            }

            if (!outcome.HasPassed)
            {
                break;
            }
        }

        return (worst!, seconds);
    }

    private static string Printable(string output) =>
        string.Join("\n", OutputChecker.Normalize(Wording.Shorten(output, OutputLength)).Split('\n').Select(Wording.Escape));

    private (Outcome Outcome, double Seconds) RunTest(RunProgram program, int index)
    {
        (Outcome outcome, double seconds) = Run(program, tests[index].Runs(singleCase));
        OnTest?.Invoke(index + 1, tests[index].Name, outcome.Verdict, seconds);
        return (outcome, seconds);
    }

    private (Outcome, string Reason) Investigate(RunProgram program, Outcome failure, double shrinkSeconds)
    {
        bool failedFirstTest = !failure.HasPassed && tests[0].Runs(singleCase).Contains(failure.Test);
        if (failedFirstTest && Run(program, tests[0].Runs(!singleCase)).Outcome.HasPassed)
        {
            return (failure, Reasons.OtherInputForm(singleCase));
        }

        bool canShrink = failure.Verdict is Verdict.WrongAnswer or Verdict.RuntimeError;
        Outcome smallest = canShrink ? new Shrinker(program, failure, shrinkSeconds).Shrink() : failure;
        return (smallest, Reasons.For(smallest));
    }
}
