using System.Globalization;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>Gives a run its verdict, and says which kind of mistake a wrong answer is.</summary>
internal static class OutputChecker
{
    private static readonly char[] Blanks = [' ', '\t'];

    public static Outcome RunAndCheck(RunProgram program, SolutionTest test) => Check(test, program(test.Input));

    public static Outcome Check(SolutionTest test, ProgramRun run)
    {
        if (run.Stop is { } stop)
        {
            return new Outcome(test, run, VerdictOf(stop.Cause));
        }

        if (run.ExitCode != 0)
        {
            return new Outcome(test, run, Verdict.RuntimeError);
        }

        if (FindMistake(test, run) is { } wrongAnswer)
        {
            return wrongAnswer;
        }

        bool hasRightLayout = Normalize(run.Output) == test.Expected;
        return new Outcome(test, run, hasRightLayout ? Verdict.Accepted : Verdict.PresentationError);
    }

    /// <summary>They are made one at a time, because the output for a user's test can have millions.</summary>
    public static IEnumerable<string> Words(string output) =>
        Lines(output).SelectMany(static line => line.Split(Blanks, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Removes what does not matter: the kind of line end, trailing spaces and trailing blank lines.</summary>
    public static string Normalize(string output) =>
        string.Join("\n", Lines(output).Select(static line => line.TrimEnd(Blanks))).TrimEnd('\n');

    /// <summary>The number that a word stands for. As for a judge, 007 and +7 are not ways to write 7.</summary>
    public static long? NumberOf(string word)
    {
        if (!long.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number))
        {
            return null;
        }

        return number.ToString(CultureInfo.InvariantCulture) == word ? number : null;
    }

    private static Verdict VerdictOf(StopCause cause) => cause switch
    {
        StopCause.Time or StopCause.Waiting => Verdict.TimeLimitExceeded,
        StopCause.Memory => Verdict.MemoryLimitExceeded,
        StopCause.Processes => Verdict.RuntimeError,
        StopCause.Output or StopCause.Files => Verdict.OutputLimitExceeded,
        _ => Verdict.CannotRun,
    };

    private static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>Other text is reported before a wrong count of numbers, and that before a wrong number.</summary>
    private static Outcome? FindMistake(SolutionTest test, ProgramRun run)
    {
        Outcome Wrong(Mistake mistake, int index = 0) => new(test, run, Verdict.WrongAnswer, mistake, index);

        (int Index, long Start)? firstWrong = null;
        int count = 0;
        foreach (string word in Words(run.Output))
        {
            if (NumberOf(word) is not { } number)
            {
                return Wrong(Mistake.OtherText, count);
            }

            if (count < test.Answers.Count && number != test.Answers[count])
            {
                firstWrong ??= (count, number);
            }

            count++;
        }

        if (count < test.Answers.Count)
        {
            return Wrong(count == 0 ? Mistake.NoOutput : Mistake.TooFewNumbers);
        }

        if (count > test.Answers.Count)
        {
            return Wrong(Mistake.TooManyNumbers);
        }

        if (firstWrong is not { } wrong)
        {
            return null;
        }

        BufferRequest request = test.ReadCase(wrong.Index);
        return Wrong(Classify(request, wrong.Start), wrong.Index) with { WrongCase = request };
    }

    private static Mistake Classify(BufferRequest request, long start)
    {
        if (start <= 0)
        {
            return start == 0 ? Mistake.MissedWindow : Mistake.Negative;
        }

        if (start > (long)request.BufferCount - request.BlockCount + 1)
        {
            return Mistake.PastTheEnd;
        }

        if (request.Map.GetStates((int)start - 1, request.BlockCount).Contains('*'))
        {
            return Mistake.LockedBuffer;
        }

        long? cost = request.Map.WindowAt((int)start, request.BlockCount, "").Cost;
        return cost == request.FindWindow().Cost ? Mistake.LaterTie : Mistake.CostsMore;
    }
}
