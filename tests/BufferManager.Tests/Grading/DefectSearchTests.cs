using BufferManager.Checking;
using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Reading the reports of a checked build, and choosing its inputs. No compiler is needed.</summary>
public class DefectSearchTests
{
    private const string BadIndex = "mine.c:7:9: runtime error: index 4 out of bounds for type 'int [4]'\nat mine.c:7\nat <null>:0\n\n";
    private const string Write = "==1==ERROR: AddressSanitizer: global-buffer-overflow on address 0x1 at pc 0x2\nWRITE of size 4\n";
    private const string Overflow =
        "==1==ERROR: AddressSanitizer: stack-overflow on address 0x1\nat mine.c:3\nat mine.c:5\nat mine.c:5\n\n";

    private static readonly DefectReports Reports = new(path => path.StartsWith("mine", StringComparison.Ordinal) ? path : null);
    private static readonly SolutionTest Large = new("large", [SolutionTest.Case(new string('9', 5000), 1)]);

    [Theory]
    [InlineData("debug: 1\n" + BadIndex, "Line 7 of mine.c uses an index outside an array.")]
    [InlineData(BadIndex + Write + "at mine.c:7\n\n", "Line 7 of mine.c writes outside an array.")]
    [InlineData(BadIndex + Write + "at mine.c:9\n\n", "Line 7 of mine.c uses an index outside an array.")]
    [InlineData(Write + "at interceptors.inc:827\nat mine.c:0\nat mine.c:9\nat mine.c:20\n\n", "Line 9 of mine.c writes outside an array.")]
    [InlineData(Write + "at libc.c:1\n\nallocated here:\nat mine.c:9\n", null)]
    [InlineData("Runtime error 200 at $1\r\n  $1  main,  line 4 of mine.pas\r\n\r\n", "Line 4 of mine.pas divides by zero.")]
    [InlineData("==1==ERROR: AddressSanitizer: heap-use-after-free on address 0x1\nREAD of size 4\nat mine.c:9\n\n", null)]
    [InlineData("AddressSanitizer:DEADLYSIGNAL\nAddressSanitizer:DEADLYSIGNAL\n", null)]
    public void A_report_gives_the_innermost_line_of_the_user(string report, string note) =>
        Assert.Equal(note, Reports.FirstIn(report)?.Note);

    [Theory]
    [InlineData(Verdict.RuntimeError, true, "5")]
    [InlineData(Verdict.MemoryLimitExceeded, true, "5")]
    [InlineData(Verdict.TimeLimitExceeded, false, "5")]
    [InlineData(Verdict.TimeLimitExceeded, true, null)]
    [InlineData(Verdict.WrongAnswer, false, null)]
    public void A_stack_overflow_counts_only_if_the_normal_build_failed_alike(Verdict verdict, bool isLarge, string line)
    {
        var failure = new Outcome(isLarge ? Large : SubmissionFolder.Tiny, new ProgramRun(""), verdict);
        var search = new DefectSearch(new Grade(verdict, SingleCase: false) { UnexplainedFailures = [failure] }, timeLimit: 1);

        Defect defect = search.Run(_ => new ProgramRun("", ExitCode: 1, Overflow), Reports, _ => { });

        Assert.Equal(line, defect?.Line);
    }

    [Theory]
    [InlineData(Verdict.Accepted)]
    [InlineData(Verdict.PresentationError)]
    public void A_program_that_passed_is_checked_on_its_fast_tests_from_the_largest(Verdict verdict)
    {
        SolutionTest slow = new("slow", [SolutionTest.Case(new string('9', 9000), 1)]);
        Measurement[] runs = [new(SubmissionFolder.Tiny, Seconds: 1), new(Large, Seconds: 60), new(slow, Seconds: 61)];
        List<ArraySegment<byte>> inputs = [];

        ProgramRun Program(ArraySegment<byte> input)
        {
            inputs.Add(input);
            return new ProgramRun("");
        }

        new DefectSearch(new Grade(verdict, SingleCase: false) { Measurements = runs }, timeLimit: 600).Run(Program, Reports, Assert.Fail);

        Assert.Equal([Large.Input, SubmissionFolder.Tiny.Input], inputs);
    }

    [Fact]
    public void The_tiny_tests_are_checked_in_one_run()
    {
        Measurement[] runs = [new(SubmissionFolder.Tiny, Seconds: 0), new(SolutionTest.Probe("12", 2), Seconds: 0)];
        List<string> inputs = [];
        ProgramRun Program(ArraySegment<byte> input)
        {
            inputs.Add(System.Text.Encoding.ASCII.GetString(input));
            return new ProgramRun("");
        }

        new DefectSearch(new Grade(Verdict.Accepted, SingleCase: false) { Measurements = runs }, 600).Run(Program, Reports, Assert.Fail);

        Assert.Equal(["2\n\n2 2\n12\n\n1 1\n0\n"], inputs);
    }

    [Fact]
    public void A_checked_build_that_has_to_be_stopped_is_not_run_again()
    {
        Measurement[] runs = [new(Large, Seconds: 0), new(Large, Seconds: 0)];
        var stopped = new ProgramRun("") { Stop = new Stop(StopCause.Time, 60) };
        List<string> log = [];

        new DefectSearch(new Grade(Verdict.Accepted, SingleCase: false) { Measurements = runs }, 600).Run(_ => stopped, Reports, log.Add);

        Assert.Matches("^The checked build failed on large, but gave no line to report. .* time limit of 60 s", Assert.Single(log));
    }

    [Fact]
    public void A_program_that_reads_the_other_input_form_is_not_checked()
    {
        RunProgram program = ContestantProgram.With(Bug.None, singleCase: true);

        Grade grade = new Grader([Large], singleCase: false).Grade(program, shrinkSeconds: 0);

        Assert.False(new DefectSearch(grade, timeLimit: 1).HasInputs);
    }
}
