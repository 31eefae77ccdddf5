using BufferManager.Contest;
using BufferManager.Running;
using BufferManager.TestSets;
using static System.FormattableString;

namespace BufferManager.Judging;

/// <summary>The proof that a program adds up every window.</summary>
/// <param name="Timeout">The run that ran out of time.</param>
/// <param name="Reason">It gives the time of a case at both values of K.</param>
internal sealed record EveryWindowProof(Outcome Timeout, string Reason);

/// <summary>
/// Fails a program that takes N × K steps, also in a language that is fast enough for one large case. A fixed test of many large
/// cases would bring a correct script near its limits, so only a suspect gets one, and every doubt counts in its favour.
/// </summary>
/// <param name="CaseCount">How many of the largest cases a program must solve in one run.</param>
/// <param name="TimeLimit">The time limit of a run.</param>
internal sealed record EveryWindowCheck(int CaseCount, double TimeLimit)
{
    public const int NativeCases = 5;
    public const int RuntimeCases = 25;

    private const long HeavySteps = 100_000_000;
    private const int SmallBlockCount = 100;

    /// <summary>After a timeout on one case, we know only that it takes longer. The small K must then leave room for the factor.</summary>
    private const int TinyBlockCount = 10;

    private const double SuspiciousSeconds = 0.1;

    /// <summary>A sliding sum that shifts a list of K items is slower at a large K too, but rarely by this factor.</summary>
    private const double SlowFactor = 10;

    /// <summary>Whether adding up every window is so much work here that a program which does it fails this test.</summary>
    public static bool IsHeavy(SolutionTest test) => !test.IsTiny && test.ReadCases().Sum(TimeGrowth.StepsFor) >= HeavySteps;

    /// <summary>Checks a program that has had all tests.</summary>
    public EveryWindowProof? AfterTests(RunProgram program, IReadOnlyList<Measurement> runs)
    {
        double start = runs.Min(static run => run.Seconds);
        if (runs.All(run => run.Seconds < start + SuspiciousSeconds))
        {
            return null;
        }

        // The slowest run could be an accident, so the second slowest counts.
        ILookup<bool, double> seconds = runs.ToLookup(static run => IsHeavy(run.Test), static run => run.Seconds);
        double largeK = seconds[true].OrderByDescending(static time => time).ElementAtOrDefault(1);
        double smallK = seconds[false].DefaultIfEmpty().Max();
        return largeK < smallK + SuspiciousSeconds ? null : ProveWithManyCases(program, start, largeK);
    }

    /// <summary>Checks a program that has run out of time on a heavy test, which it may have done for another cause.</summary>
    public EveryWindowProof? AfterTimeout(RunProgram program, IReadOnlyList<Measurement> runs)
    {
        double start = runs.Min(static run => run.Seconds);
        Outcome single = Run(program, 1, ContestFormat.MaxBlockCount);
        return single.HasPassed ? ProveWithManyCases(program, start, single.Run.Seconds) : Prove(program, single, start);
    }

    private EveryWindowProof? ProveWithManyCases(RunProgram program, double start, double singleSeconds)
    {
        // Cases add up, so a faster program would pass, and need not be kept waiting.
        double caseSeconds = singleSeconds - start;
        if (start + (CaseCount * caseSeconds) < TimeLimit)
        {
            return null;
        }

        // A very slow program gets only the cases that fill its time twice, since it could not pass them all even at the small K.
        int caseCount = (int)Math.Min(CaseCount, Math.Ceiling(2 * TimeLimit / caseSeconds));
        return Prove(program, Run(program, caseCount, ContestFormat.MaxBlockCount), start, caseSeconds);
    }

    /// <param name="program">The program.</param>
    /// <param name="large">Its run at the largest K.</param>
    /// <param name="start">The time that it needs to start.</param>
    /// <param name="secondsAtLargeK">The time of one such case, if the program has finished one.</param>
    private EveryWindowProof? Prove(RunProgram program, Outcome large, double start, double secondsAtLargeK = 0)
    {
        // A run that was stopped by the clock alone says nothing about the program.
        if (large.Run.Stop is not { Cause: StopCause.Time })
        {
            return null;
        }

        int caseCount = large.Test.Answers.Count;
        int smallBlockCount = caseCount == 1 ? TinyBlockCount : SmallBlockCount;
        Outcome small = Run(program, caseCount, smallBlockCount);
        double SecondsOfCase(Outcome outcome) => Math.Max(outcome.Run.Seconds - start, 0) / caseCount;
        double slow = Math.Max(secondsAtLargeK, SecondsOfCase(large));
        double fast = SecondsOfCase(small);
        if (!small.HasPassed || slow < SlowFactor * fast)
        {
            return null;
        }

        string bound = slow > secondsAtLargeK ? "over " : "";
        string reason = $"Time grows with K: a large case takes {bound}{TimeGrowth.At(slow, ContestFormat.MaxBlockCount)}, "
            + $"but only {TimeGrowth.At(fast, smallBlockCount)}. "
            + Invariant($"The program must solve {CaseCount} such cases in {TimeLimit} s. ")
            + TimeGrowth.Advice;
        return new EveryWindowProof(large, reason);
    }

    private static Outcome Run(RunProgram program, int caseCount, int blockCount)
    {
        var test = new SolutionTest("every-window", Enumerable.Repeat(TimeGrowth.LargestCase(blockCount), caseCount));
        return OutputChecker.RunAndCheck(program, test);
    }
}
