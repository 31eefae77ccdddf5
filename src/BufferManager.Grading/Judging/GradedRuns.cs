using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>What one graded run used.</summary>
internal sealed record Measurement(SolutionTest Test, double Seconds, long? MemoryBytes = null);

/// <summary>Makes the runs that count for a grade. Only these are measured.</summary>
internal sealed class GradedRuns(RunProgram program)
{
    private bool _hasTimedOut;

    public List<Measurement> Measurements { get; } = [];

    /// <summary>Whether no run has printed anything.</summary>
    public bool AreSilent { get; private set; } = true;

    public Outcome Run(SolutionTest test)
    {
        ProgramRun run = program(test.Input);

        // Virus scanners and macOS delay the first start of a new executable, so the first timeout gets a second try.
        if (run.IsOutOfTime && !_hasTimedOut)
        {
            _hasTimedOut = true;
            run = program(test.Input);
        }

        Outcome outcome = OutputChecker.Check(test, run);
        Count(outcome);
        return outcome;
    }

    public void Count(Outcome outcome)
    {
        Measurements.Add(new Measurement(outcome.Test, outcome.Run.Seconds, outcome.Run.MemoryBytes));
        AreSilent &= string.IsNullOrWhiteSpace(outcome.Run.Output);
    }
}
