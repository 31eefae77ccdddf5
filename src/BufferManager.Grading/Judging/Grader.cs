using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>Runs a program on all tests, and makes its result.</summary>
/// <param name="tests">The tests, in order.</param>
/// <param name="singleCase">Whether the program reads one case with no count line.</param>
internal sealed class Grader(IReadOnlyList<SolutionTest> tests, bool singleCase)
{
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

    public Grade Grade(RunProgram program, double shrinkSeconds)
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

        var grade = new Grade(Verdict.Accepted) { Passed = passed, MaxSeconds = maxSeconds };
        if ((failure ?? badLayout) is not { } first)
        {
            return grade;
        }

        (Outcome shown, string reason) = Investigate(program, first, shrinkSeconds);
        return grade with
        {
            Verdict = shown.Verdict,
            FailedTest = shown.Test.Name,
            Example = shown.Verdict == Verdict.CannotRun ? null : shown.Test,
            Output = shown.Run.Output,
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
