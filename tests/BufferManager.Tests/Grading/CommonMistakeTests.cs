using BufferManager.Judging;
using BufferManager.TestSets;
using static BufferManager.Tests.InputLayoutTests;

namespace BufferManager.Tests;

/// <summary>Students' first mistakes, in real programs. Each is a right solution that reads by lines, with one edit.</summary>
public sealed class CommonMistakeTests : IDisposable
{
    private readonly SubmissionFolder _folder = new();

    public CommonMistakeTests()
    {
        SolutionTest twoLines = new("two-lines", [SolutionTest.Case(new string('7', 82) + "1", 1)]);
        _folder.Options = _folder.Options with { Tests = [twoLines] };
    }

    public static TheoryData<string> Extensions => [".c", ".cpp", ".pas", ".java", ".cs", ".py"];

    [Theory]
    [InlineData("newline-as-state.cpp", SeveralLines)]
    [InlineData("no-blank-line.py", BlankLine)]
    public void A_students_program_gets_the_reason(string name, string reason) =>
        Assert.StartsWith(reason, _folder.GradeCase("mistakes/" + name).Reason, StringComparison.Ordinal);

    [Theory]
    [InlineData("from-zero.py", "^Each answer is one too low. Buffers are numbered from 1")]
    [InlineData("unread-states.cpp", "^" + UnreadStates)]
    [InlineData("Crash.java", @"java\.lang\.StringIndexOutOfBoundsException.*: Crash\.java:15$")]
    public void A_mistake_that_misleads_gets_its_true_reason(string name, string reason)
    {
        SolutionTest test = new("mixed", [SolutionTest.Case("1", 2), SolutionTest.Case("9876215", 2)]);
        _folder.Options = _folder.Options with { Tests = [test], TimeoutSeconds = name.EndsWith('p') ? 2 : 600 };

        Assert.Matches(reason, _folder.GradeCase("mistakes/" + name).Reason);
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void Reading_one_line_of_states_gets_the_same_reason_in_every_language(string extension) =>
        Assert.StartsWith(SeveralLines, GradeWithout("more states", extension).Reason, StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Extensions))]
    public void Not_skipping_the_blank_line_gets_the_same_reason_in_every_language(string extension) =>
        Assert.StartsWith(BlankLine, GradeWithout("blank line", extension).Reason, StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Extensions))]
    public void The_program_without_an_edit_is_accepted(string extension) =>
        Assert.Equal(Verdict.Accepted, _folder.GradeSource("right" + extension, Source(extension)).Verdict);

    [Theory]
    [InlineData(".py", "input()")]
    [InlineData(".py", "input('Done')")]
    [InlineData(".cs", "Console.ReadKey();")]
    public void A_final_pause_is_named(string extension, string pause) =>
        Assert.Contains(FinalPause.Advice, _folder.GradeSource("pause" + extension, Source(extension) + pause).Reason);

    public void Dispose() => _folder.Dispose();

    private static string Source(string extension) => File.ReadAllText(SubmissionFolder.CasePath("mistakes/by-lines" + extension));

    /// <summary>Leaves out the line that ends in this comment.</summary>
    private SolutionResult GradeWithout(string comment, string extension)
    {
        IEnumerable<string> lines = Source(extension).Split('\n').Where(line => !line.EndsWith(comment, StringComparison.Ordinal));
        return _folder.GradeSource("wrong" + extension, string.Join("\n", lines));
    }
}
