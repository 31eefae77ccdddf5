using System.Diagnostics;
using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Checking;

/// <summary>Chooses the inputs for a program's checked build, and runs it on them until it reports a defect.</summary>
internal sealed class DefectSearch
{
    /// <summary>A checked build may take this many times the time limit for one run, including the time to write its report.</summary>
    private const double TimeFactor = 5;

    /// <summary>The checks of some compilers loop at start-up, so even a very long time limit does not give them more than this.</summary>
    private const double MaxRunSeconds = 60;

    /// <summary>A checked build can be ten times as slow, so a test that took more than this share of the limit is left out.</summary>
    private const double FastShare = 0.1;

    private readonly double _seconds;
    private readonly Attempt[] _attempts;

    /// <param name="grade">How the normal build did.</param>
    /// <param name="timeLimit">The time limit of its runs. No checked run of a passed test is started after this time.</param>
    public DefectSearch(Grade grade, double timeLimit)
    {
        _seconds = Math.Max(timeLimit, Limits.ContestSeconds);
        bool hasPassedAll = grade.Verdict is Verdict.Accepted or Verdict.PresentationError;
        _attempts = hasPassedAll ? PassedInputs(grade) : FailingInputs(grade);
    }

    public bool HasInputs => _attempts.Length > 0;

    /// <summary>The memory limit only protects the machine.</summary>
    public Limits RunLimits => new(Math.Min(TimeFactor * _seconds, MaxRunSeconds), 768 * Limits.Megabyte)
    {
        ErrorBytes = 16 * Limits.Megabyte,
        KeptOutputBytes = 0,
    };

    public Defect? Run(RunProgram checkedProgram, DefectReports reports, Action<string> log)
    {
        var clock = Stopwatch.StartNew();
        foreach (Attempt attempt in _attempts)
        {
            if (attempt.IsOptional && clock.Elapsed.TotalSeconds > _seconds)
            {
                log("The checked build has used up its time.");
                return null;
            }

            ProgramRun run = checkedProgram(attempt.Test.Input);
            Defect? defect = reports.FirstIn(run.Errors);
            if (defect is not null && (defect.Kind != DefectKind.StackOverflow || attempt.MayOverflowStack))
            {
                return defect;
            }

            if (!run.HasSucceeded)
            {
                string cause = run.Stop is { } stop ? StopReasons.For(stop) : new ErrorText(run.Errors).Quote();
                log($"The checked build failed on {attempt.Test.Name}, but gave no line to report. {cause}");
            }

            // Another input would only take as long again.
            if (run.Stop is not null)
            {
                return null;
            }
        }

        return null;
    }

    private static Attempt[] FailingInputs(Grade grade) =>
    [
        .. from failure in grade.UnexplainedFailures
           select new Attempt(failure.Test) { MayOverflowStack = LooksLikeOverflow(failure) },
    ];

    /// <summary>
    /// The checked build needs more stack than the normal one, so its overflow counts only if the normal one failed alike.
    /// An optimising compiler can turn endless recursion into an endless loop, which is why a timeout may count too.
    /// </summary>
    private static bool LooksLikeOverflow(Outcome failure) => failure.Verdict switch
    {
        Verdict.RuntimeError or Verdict.MemoryLimitExceeded => true,
        Verdict.TimeLimitExceeded => failure.Test.IsTiny,
        _ => false,
    };

    /// <summary>The largest inputs come first, since an array that is too small is the defect that most often goes unnoticed.</summary>
    private Attempt[] PassedInputs(Grade grade)
    {
        IEnumerable<SolutionTest> tests =
            from run in grade.Measurements
            where run.Seconds <= FastShare * _seconds
            orderby run.Test.Input.Count descending
            select run.Test;
        return [.. WithTinyOnesJoined([.. tests]).Select(static test => new Attempt(test) { IsOptional = true })];
    }

    /// <summary>On a tiny input, a checked build spends nearly all its time on starting.</summary>
    private static IEnumerable<SolutionTest> WithTinyOnesJoined(SolutionTest[] tests)
    {
        SolutionTest[] tiny = Array.FindAll(tests, static test => test is { IsTiny: true, IsSingleCase: false });
        if (tiny.Length < 2)
        {
            return tests;
        }

        return tests.Except(tiny).Append(new SolutionTest("the tiny tests", tiny.SelectMany(static test => test.ReadCases())));
    }

    private sealed record Attempt(SolutionTest Test)
    {
        public bool MayOverflowStack { get; init; }

        /// <summary>Whether it is left out when the time is up.</summary>
        public bool IsOptional { get; init; }
    }
}
