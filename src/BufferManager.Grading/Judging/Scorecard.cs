using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>What a program has done on the tests so far. Only the first failure is kept, since the output of each can be large.</summary>
internal sealed class Scorecard
{
    private readonly List<SolutionTest> _passed = [];
    private int _passedBeforeFailure;
    private Outcome? _badLayout;

    public int Passed => _passed.Count;

    public int Timeouts { get; private set; }

    public Outcome? Failure { get; private set; }

    /// <summary>The outcome that gives the verdict, or null if the program is accepted.</summary>
    public Outcome? Deciding => Failure ?? _badLayout;

    /// <summary>The reason for <see cref="Failure"/>, if it is already known.</summary>
    public string? Reason { get; private set; }

    public void Add(SolutionTest test, Outcome outcome)
    {
        if (outcome.HasPassed)
        {
            _passed.Add(test);
            _passedBeforeFailure += Failure is null ? 1 : 0;
            _badLayout ??= outcome.Verdict == Verdict.PresentationError ? outcome : null;
            return;
        }

        Failure ??= outcome;
        Timeouts += outcome.Run.IsOutOfTime ? 1 : 0;
    }

    /// <summary>Takes back the heavy tests that were passed. The proof decides the verdict, unless an earlier test has failed.</summary>
    public void FailHeavyTests(EveryWindowProof proof)
    {
        if (Failure is null || _passed.Take(_passedBeforeFailure).Any(EveryWindowCheck.IsHeavy))
        {
            Failure = proof.Timeout;
        }

        if (Failure.Run.IsOutOfTime && EveryWindowCheck.IsHeavy(Failure.Test))
        {
            Reason = proof.Reason;
        }

        _passed.RemoveAll(EveryWindowCheck.IsHeavy);
    }
}
