using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>
/// Finds out whether a program expects the count line. Each probe has only one case, so a program that does not reset its
/// variables still passes it.
/// </summary>
internal static class InputForm
{
    /// <summary>A form wins when the program does better in it on this many more probes.</summary>
    private const int WinningLead = 3;

    /// <summary>
    /// In the wrong form, a program reads a K that is above its N, so it prints 0 or fails. No answer here is near 0.
    /// </summary>
    private static readonly SolutionTest[] Probes =
    [
        Probe("98729", 1),
        Probe("87*9312*", 2),
        Probe("7998877123", 3),
        Probe("99*88*52", 1),
        Probe("9876215", 2),
        Probe("9*7653219", 3),
        Probe("8899*40259", 2),
        Probe("797*6112788", 4),
    ];

    private enum Response
    {
        Nonsense,

        /// <summary>One number that could be a buffer. A program with a bug gives this when it has understood the input.</summary>
        Plausible,
        Right,
    }

    public static int ProbeCount => Probes.Length;

    /// <summary>Whether the program does clearly better in the form that was not asked for.</summary>
    public static bool ReadsOtherForm(RunProgram program, bool singleCase)
    {
        int lead = 0;
        for (int index = 0; index < ProbeCount; index++)
        {
            int probesLeft = ProbeCount - index;
            if (lead + probesLeft < WinningLead)
            {
                return false;
            }

            lead += GainOfOtherForm(program, Probes[index], singleCase);
            if (lead == WinningLead)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns 1 if the other form wins this probe, -1 if it loses, and 0 for a draw.</summary>
    private static int GainOfOtherForm(RunProgram program, SolutionTest probe, bool singleCase)
    {
        // The other form is then not tried, since a program may wait for ever on input that it does not expect.
        Response asked = Respond(program, probe.Runs(singleCase).Single());
        if (asked == Response.Right)
        {
            return -1;
        }

        Response other = Respond(program, probe.Runs(!singleCase).Single());
        return Math.Sign(other - asked);
    }

    /// <summary>Only the output counts, because a program that has read its input can still crash at its end.</summary>
    private static Response Respond(RunProgram program, SolutionTest probe)
    {
        string[] words = [.. OutputChecker.Words(program(probe.Input).Output)];
        if (words.Length != 1 || OutputChecker.NumberOf(words[0]) is not { } number)
        {
            return Response.Nonsense;
        }

        if (number == probe.Answers[0])
        {
            return Response.Right;
        }

        bool isPlausible = number > 1 && number <= probe.ReadCase(0).BufferCount + 1;
        return isPlausible ? Response.Plausible : Response.Nonsense;
    }

    private static SolutionTest Probe(string states, int blockCount) => new("probe", [SolutionTest.Case(states, blockCount)]);
}
