using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>Runs a program on all tests, and makes its grade.</summary>
/// <param name="tests">The tests, in order.</param>
/// <param name="singleCase">Whether the program gets one case in each run, with no count line.</param>
internal sealed class Grader(IReadOnlyList<SolutionTest> tests, bool singleCase)
{
    /// <summary>A program that runs out of time on this many tests from the first one on may hang on everything.</summary>
    private const int FirstTests = 3;

    /// <summary>Is called after each test with the number of finished tests, and the test's name, verdict and time.</summary>
    public Action<int, string, Verdict, double>? OnTest { get; init; }

    /// <summary>Whether the program is known to read this input form, so that a failure cannot be due to the form.</summary>
    public bool IsFormKnown { get; init; }

    /// <summary>The check for N × K steps, if the tests are the built-in ones. The single-case form never has it.</summary>
    public EveryWindowCheck? EveryWindow { get => singleCase ? null : field; init; }

    /// <summary>The quick check: it stops at the first test that is not accepted.</summary>
    public bool IsAccepted(RunProgram program)
    {
        var runs = new GradedRuns(program);
        for (int index = 0; index < tests.Count; index++)
        {
            if (RunTest(runs, index).Verdict != Verdict.Accepted)
            {
                return false;
            }
        }

        return EveryWindow?.AfterTests(program, runs.Measurements) is null;
    }

    public Grade Grade(RunProgram program, double shrinkSeconds)
    {
        var runs = new GradedRuns(program);
        var card = new Scorecard();
        bool alwaysHangs = !RunTests(program, runs, card);

        var grade = new Grade(Verdict.Accepted, singleCase) { Passed = card.Passed, Measurements = runs.Measurements };
        if (card.Deciding is not { } first)
        {
            return grade;
        }

        if (first.Verdict == Verdict.CannotRun)
        {
            return Showing(grade, first) with { Example = null, Reason = Reasons.For(first) };
        }

        if (card.Reason is { } known)
        {
            return Showing(grade, first) with { Reason = known };
        }

        if (!IsFormKnown && !alwaysHangs && !first.HasPassed && InputForm.ReadsOtherForm(program, singleCase))
        {
            return Showing(grade, first) with { Reason = Reasons.OtherInputForm(singleCase) };
        }

        bool canShrink = first.Verdict is Verdict.WrongAnswer or Verdict.RuntimeError;
        Outcome smallest = canShrink ? new Shrinker(program, first, shrinkSeconds).Shrink() : first;
        if (CauseFromExtraRuns(program, smallest) is { } cause)
        {
            return Showing(grade, smallest) with { Reason = cause };
        }

        return Showing(grade, smallest) with
        {
            Reason = Reasons.For(smallest, runs.AreSilent),
            UnexplainedFailures = [.. new[] { smallest, first }.Distinct()],
        };
    }

    /// <summary>Returns null if the extra runs show no cause. They change neither the verdict nor the score.</summary>
    private static string? CauseFromExtraRuns(RunProgram program, Outcome failure)
    {
        if (failure.HasPassed)
        {
            return null;
        }

        if (Reasons.IsOneTooLow(failure) && InputForm.CountsFromZero(program, failure.Test.IsSingleCase))
        {
            return Reasons.CountsFromZero;
        }

        if (InputLayout.ReasonFor(program, failure.Test) is { } layoutReason)
        {
            return Reasons.Misreading(layoutReason, failure);
        }

        return failure.Run.IsOutOfTime ? TimeGrowth.ReasonFor(program, failure.Test) : null;
    }

    private static Grade Showing(Grade grade, Outcome failure) =>
        grade with { Verdict = failure.Verdict, FailedTest = failure.Test.Name, Example = failure.Test, Output = failure.Run.Output };

    /// <summary>Returns false if the program hangs on everything, so that it did not get all tests.</summary>
    private bool RunTests(RunProgram program, GradedRuns runs, Scorecard card)
    {
        EveryWindowCheck? pendingCheck = EveryWindow;
        EveryWindowProof? proof = null;
        for (int index = 0; index < tests.Count && card.Failure?.Verdict != Verdict.CannotRun; index++)
        {
            SolutionTest test = tests[index];
            if (proof is not null && EveryWindowCheck.IsHeavy(test))
            {
                continue;
            }

            Outcome outcome = RunTest(runs, index);
            card.Add(test, outcome);
            if (index + 1 == FirstTests && card.Timeouts == FirstTests && InputForm.HangsInBothForms(program))
            {
                return false;
            }

            // An early proof saves the wait for each further timeout.
            if (pendingCheck is not null && outcome.Run.IsOutOfTime && EveryWindowCheck.IsHeavy(test))
            {
                proof = pendingCheck.AfterTimeout(program, runs.Measurements);
                pendingCheck = null;
            }
        }

        proof ??= pendingCheck?.AfterTests(program, runs.Measurements);
        if (proof is not null)
        {
            card.FailHeavyTests(proof);
            runs.Count(proof.Timeout);
        }

        return true;
    }

    /// <summary>Runs the inputs of one test until one fails, and returns the worst outcome.</summary>
    private Outcome RunTest(GradedRuns runs, int index)
    {
        Outcome? worst = null;
        double seconds = 0;
        foreach (SolutionTest input in tests[index].Runs(singleCase))
        {
            Outcome outcome = runs.Run(input);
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

        OnTest?.Invoke(index + 1, tests[index].Name, worst!.Verdict, seconds);
        return worst!;
    }
}
