using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

public class InputFormTests
{
    private static readonly SolutionTest[] Tests = BuiltInTests.Create(BuiltInTests.DefaultSeed);

    /// <summary>A program that expects the count line but no blank line reads neither form.</summary>
    public static TheoryData<Bug> BugsAndNone => [.. Enum.GetValues<Bug>().Except([Bug.ExpectsNoBlankLine])];

    [Theory]
    [MemberData(nameof(BugsAndNone))]
    public void The_form_of_a_program_is_found_in_spite_of_its_bug(Bug bug)
    {
        foreach (bool readsSingleCase in new[] { false, true })
        {
            RunProgram program = ContestantProgram.With(bug, readsSingleCase);

            Assert.False(InputForm.ReadsOtherForm(program, singleCase: readsSingleCase));
            Assert.True(InputForm.ReadsOtherForm(program, singleCase: !readsSingleCase));
        }
    }

    [Theory]
    [InlineData(Bug.None, false, "Add -SingleCase.")]
    [InlineData(Bug.None, true, "Remove -SingleCase.")]
    [InlineData(Bug.CountsFromZero, false, "Add -SingleCase.")]
    public void The_wrong_input_form_is_named(Bug bug, bool singleCase, string advice)
    {
        RunProgram program = ContestantProgram.With(bug, !singleCase);

        Grade grade = new Grader(Tests, singleCase).Grade(program, double.PositiveInfinity);

        Assert.EndsWith(advice, grade.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_program_that_reads_both_forms_but_does_not_reset_its_variables_is_told_its_real_mistake()
    {
        static ProgramRun Program(ArraySegment<byte> input) =>
            ContestantProgram.With(Bug.AnswerNotReset, singleCase: !HasCountLine(input))(input);

        Grade grade = new Grader(Tests, singleCase: false).Grade(Program, double.PositiveInfinity);

        Assert.StartsWith("Case 2: The window at 1 contains the locked buffer 1.", grade.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(3, true)]
    public void The_other_form_must_win_three_more_probes(int wins, bool isOtherForm)
    {
        RunProgram right = ContestantProgram.With(Bug.None, singleCase: true);
        int runs = 0;

        // Each probe is run in both forms. The program answers only in the last few.
        ProgramRun Program(ArraySegment<byte> input) => ++runs > 2 * (InputForm.ProbeCount - wins) ? right(input) : new ProgramRun("");

        Assert.Equal(isOtherForm, InputForm.ReadsOtherForm(Program, singleCase: false));
    }

    [Theory]
    [InlineData("")]
    [InlineData("0")]
    [InlineData("4")]
    public void A_program_that_ignores_its_input_keeps_the_form_that_was_asked_for(string output)
    {
        Assert.False(InputForm.ReadsOtherForm(_ => new ProgramRun(output), singleCase: false));
        Assert.False(InputForm.ReadsOtherForm(_ => new ProgramRun(output), singleCase: true));
    }

    [Theory]
    [InlineData("1", false)]
    [InlineData("2", true)]
    [InlineData("99", false)]
    public void A_wrong_answer_shows_the_form_only_if_it_could_come_from_a_search(string answer, bool isOtherForm)
    {
        ProgramRun Program(ArraySegment<byte> input) => new(HasCountLine(input) ? "" : answer);

        Assert.Equal(isOtherForm, InputForm.ReadsOtherForm(Program, singleCase: false));
    }

    private static bool HasCountLine(ReadOnlySpan<byte> input) => input.IndexOf((byte)'\n') < input.IndexOf((byte)' ');
}
