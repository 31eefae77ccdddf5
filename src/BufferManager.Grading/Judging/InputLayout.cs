using System.Text;
using System.Text.RegularExpressions;
using BufferManager.Contest;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>
/// Finds out whether a program fails because it misreads the judge's layout, by giving it the failing input with one thing
/// changed. An array that is too small can also pass after such a change, so the program must show the same fault on small
/// control inputs, which have no lock and no tie that another mistake could trip over.
/// </summary>
internal static class InputLayout
{
    private static readonly Change StatesOnOneLine = new(
        "The program fails when the states are on several lines, and passes when they are on one. "
        + "A line holds at most 80 states, so keep reading until you have all N, and do not count a line end as a state.",
        AppliesTo: static test => test.ReadCases().Any(static request => request.BufferCount > ContestFormat.LineWidth),
        Apply: JoinStateLines,
        Controls: [Control(BestAt(85, 90)), Control(BestAt(87, 93))]);

    private static readonly Change NoBlankLines = new(
        "A blank line comes before each case, and the program passes only without it. Skip that line before you read N and K.",
        AppliesTo: static test => !test.IsSingleCase,
        Apply: static text => text.Replace("\n\n", "\n"),
        Controls: [Control("9986589", "999982189"), Control("998768", "9999983289")]);

    private static readonly Change NoStatesIfKAboveN = new(
        "The program does not read the states of a case with K > N, and takes them for the next case. Read them even then.",
        AppliesTo: static test => test.Answers.Count > 1 && test.ReadCases().Any(static one => one.BlockCount > one.BufferCount),
        Apply: DropStatesIfKAboveN,
        Controls: [Control("9", "999982189"), Control("7", "9999983289")]);

    private static readonly Change[] Changes = [StatesOnOneLine, NoBlankLines, NoStatesIfKAboveN];

    /// <summary>Returns null unless the layout is why the program fails this test.</summary>
    public static string? ReasonFor(RunProgram program, SolutionTest failed) =>
        Changes.FirstOrDefault(change => Cures(change, program, failed))?.Reason;

    private static bool Cures(Change change, RunProgram program, SolutionTest failed)
    {
        bool Passes(SolutionTest test) => OutputChecker.RunAndCheck(program, test).HasPassed;

        bool PassesChanged(SolutionTest test)
        {
            byte[] input = Encoding.ASCII.GetBytes(change.Apply(test.InputText));
            return OutputChecker.Check(test, program(new ArraySegment<byte>(input))).HasPassed;
        }

        if (!change.AppliesTo(failed))
        {
            return false;
        }

        // The judge's layout is tried first, since a program that reads it well may loop for ever on another.
        IEnumerable<SolutionTest> controls = change.Controls.SelectMany(control => control.Runs(failed.IsSingleCase));
        return controls.All(control => !Passes(control) && PassesChanged(control)) && PassesChanged(failed);
    }

    /// <summary>In the judge's layout, only a line of states has 80 characters, and only more states follow it directly.</summary>
    private static string JoinStateLines(string text) =>
        Regex.Replace(text, $@"\n(?<=[\d*]{{{ContestFormat.LineWidth}}}\n)(?=[\d*])", "");

    private static string DropStatesIfKAboveN(string text) => Regex.Replace(
        text,
        @"(?m)^(?<header>(?<n>\d+) (?<k>\d+)\n)([\d*]+\n)+",
        static match => NumberIn(match, "k") > NumberIn(match, "n") ? match.Groups["header"].Value : match.Value);

    private static long? NumberIn(Match match, string group) => OutputChecker.NumberOf(match.Groups[group].Value);

    private static string BestAt(int start, int bufferCount) => new string('9', bufferCount - 2).Insert(start - 1, "12");

    private static SolutionTest Control(params string[] cases) =>
        new("control", cases.Select(static states => SolutionTest.Case(states, 2)));

    /// <summary>One change to the layout, and what to tell a program that needs it.</summary>
    private sealed record Change(string Reason, Func<SolutionTest, bool> AppliesTo, Func<string, string> Apply, SolutionTest[] Controls);
}
