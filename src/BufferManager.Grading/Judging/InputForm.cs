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

    /// <summary>The search ends if the program hangs in both forms on this many probes from the first one on.</summary>
    private const int HopelessHangs = 2;

    private static readonly bool[] Forms = [false, true];

    /// <summary>
    /// In the wrong form, a program reads a K that is above its N, so it prints 0 or fails. No answer here is near 0.
    /// </summary>
    private static readonly SolutionTest[] Probes =
    [
        SolutionTest.Probe("98729", 1),
        SolutionTest.Probe("87*9312*", 2),
        SolutionTest.Probe("7998877123", 3),
        SolutionTest.Probe("99*88*52", 1),
        SolutionTest.Probe("9876215", 2),
        SolutionTest.Probe("9*7653219", 3),
        SolutionTest.Probe("8899*40259", 2),
        SolutionTest.Probe("797*6112788", 4),
    ];

    private enum Response
    {
        /// <summary>It ran out of time without an answer.</summary>
        Hang,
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
        int hangs = 0;
        for (int index = 0; index < ProbeCount; index++)
        {
            int probesLeft = ProbeCount - index;
            if (lead + probesLeft < WinningLead)
            {
                return false;
            }

            // After a right answer the other form is not tried, since a program may wait for ever on input that it does not expect.
            Response asked = Respond(program, Probes[index], singleCase);
            Response other = asked == Response.Right ? Response.Nonsense : Respond(program, Probes[index], !singleCase);
            lead += Math.Sign(Score(other) - Score(asked));
            if (lead == WinningLead)
            {
                return true;
            }

            hangs += asked == Response.Hang && other == Response.Hang ? 1 : 0;
            if (hangs == HopelessHangs && index + 1 == hangs)
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>Whether the program answers any probe, in either form, as a solution with or without a bug would.</summary>
    public static bool GivesPlausibleAnswer(RunProgram program)
    {
        int hangs = 0;
        foreach (Response response in Probes.SelectMany(probe => Forms.Select(singleCase => Respond(program, probe, singleCase))))
        {
            if (Score(response) > 0)
            {
                return true;
            }

            hangs = response == Response.Hang ? hangs + 1 : 0;
            if (hangs == HopelessHangs * Forms.Length)
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>Whether the program's answer to every probe is one too low.</summary>
    public static bool CountsFromZero(RunProgram program, bool singleCase) =>
        Probes.All(probe => program(probe.InForm(singleCase).Input).Output.Trim() == $"{probe.Answers[0] - 1}");

    public static bool HangsInBothForms(RunProgram program) =>
        Forms.All(singleCase => program(Probes[0].InForm(singleCase).Input).IsOutOfTime);

    private static int Score(Response response) => response switch
    {
        Response.Right => 2,
        Response.Plausible => 1,
        _ => 0,
    };

    /// <summary>Only the output counts, because a program that has read its input can still crash at its end.</summary>
    private static Response Respond(RunProgram program, SolutionTest probe, bool singleCase)
    {
        ProgramRun run = program(probe.InForm(singleCase).Input);
        string[] words = [.. OutputChecker.Words(run.Output)];
        if (words.Length != 1 || OutputChecker.NumberOf(words[0]) is not { } number)
        {
            return run.IsOutOfTime ? Response.Hang : Response.Nonsense;
        }

        if (number == probe.Answers[0])
        {
            return Response.Right;
        }

        bool isPlausible = number > 1 && number <= probe.ReadCase(0).BufferCount + 1;
        return isPlausible ? Response.Plausible : Response.Nonsense;
    }
}
