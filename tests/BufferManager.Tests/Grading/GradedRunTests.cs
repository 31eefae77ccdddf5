using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Which runs give a grade its time and memory. The programs are functions that state their own figures.</summary>
public class GradedRunTests
{
    private static readonly SolutionTest[] TwoTests = [SubmissionFolder.Tiny, SubmissionFolder.Tiny];
    private static readonly ProgramRun Right = new("1", Seconds: 0.2) { MemoryBytes = 3 * Limits.Megabyte };

    private static readonly ProgramRun Timeout =
        new("", Seconds: 1) { Stop = new Stop(StopCause.Time, 1), MemoryBytes = 30 * Limits.Megabyte };

    [Fact]
    public void A_first_timeout_that_is_not_confirmed_does_not_count()
    {
        Grade grade = GradeOf(Timeout, Right, Right);

        Assert.Equal((Verdict.Accepted, 2, 0.2, 3.0), (grade.Verdict, grade.Passed, grade.MaxSeconds, grade.MaxMemoryMB));
    }

    [Fact]
    public void A_first_timeout_that_is_confirmed_counts()
    {
        Grade grade = GradeOf(Timeout, Timeout, Right);

        Assert.Equal((Verdict.TimeLimitExceeded, 1, 1.0), (grade.Verdict, grade.Passed, grade.MaxSeconds));
    }

    [Fact]
    public void Only_the_first_timeout_gets_a_second_try()
    {
        Grade grade = GradeOf(Timeout, Right, Timeout);

        Assert.Equal((Verdict.TimeLimitExceeded, 1), (grade.Verdict, grade.Passed));
    }

    [Fact]
    public void The_quick_check_gives_a_timeout_the_same_second_try()
    {
        var runs = new Queue<ProgramRun>([Timeout, Right, Right]);

        Assert.True(new Grader(TwoTests, singleCase: false).IsAccepted(_ => runs.Dequeue()));
    }

    [Fact]
    public void A_program_that_is_stopped_for_its_memory_gets_no_second_try()
    {
        var tooLarge = new ProgramRun("1") { Stop = new Stop(StopCause.Memory, 32 << 20), MemoryBytes = 33 * Limits.Megabyte };

        Grade grade = GradeOf(tooLarge, Right);

        Assert.Equal((Verdict.MemoryLimitExceeded, 1, 33.0), (grade.Verdict, grade.Passed, grade.MaxMemoryMB));
        Assert.StartsWith("The program used more than the memory limit of 32 MB.", grade.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void The_memory_is_null_only_if_no_run_was_measured()
    {
        ProgramRun tooShort = Right with { MemoryBytes = null };

        Assert.Null(GradeOf(tooShort, tooShort).MaxMemoryMB);
        Assert.Equal(3.0, GradeOf(tooShort, Right).MaxMemoryMB);
    }

    [Fact]
    public void The_runs_that_shrink_an_input_or_find_its_form_are_not_measured()
    {
        SolutionTest ties = new("ties", [SolutionTest.Case("5555", 1)]);
        RunProgram wrong = ContestantProgram.With(Bug.LastTieWins);
        int runs = 0;

        // The first run takes 1 s and 1 MB, the second 2 s and 2 MB, and so on.
        ProgramRun Program(ArraySegment<byte> input)
        {
            runs++;
            return wrong(input) with { Seconds = runs, MemoryBytes = runs * Limits.Megabyte };
        }

        Grade grade = new Grader([ties], singleCase: false).Grade(Program, double.PositiveInfinity);

        Assert.Equal(2, grade.Example.ReadCase(0).BufferCount);
        Assert.Equal((1.0, 1.0), (grade.MaxSeconds, grade.MaxMemoryMB));
    }

    /// <summary>Grades a program that makes exactly these runs on the tests. Other inputs only look for a reason.</summary>
    private static Grade GradeOf(params ProgramRun[] recorded)
    {
        var runs = new Queue<ProgramRun>(recorded);
        ProgramRun Program(ArraySegment<byte> input) => input == SubmissionFolder.Tiny.Input ? runs.Dequeue() : Right;

        Grade grade = new Grader(TwoTests, singleCase: false) { IsFormKnown = true }.Grade(Program, shrinkSeconds: 0);
        Assert.Empty(runs);
        return grade;
    }
}
