using System.Globalization;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>Gives a run its verdict, and says which kind of mistake a wrong answer is.</summary>
internal static class OutputChecker
{
    private static readonly char[] Blanks = [' ', '\t', '\r', '\n'];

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

        (Mistake mistake, int index) = FindMistake(test, Words(run.Output));
        if (mistake != Mistake.None)
        {
            return new Outcome(test, run, Verdict.WrongAnswer, mistake, index);
        }

        bool hasRightLayout = Normalize(run.Output) == test.Expected;
        return new Outcome(test, run, hasRightLayout ? Verdict.Accepted : Verdict.PresentationError);
    }

    public static string[] Words(string output) => output.Split(Blanks, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Removes what does not matter: the kind of line end, trailing spaces and trailing blank lines.</summary>
    public static string Normalize(string output)
    {
        string[] lines = output.Replace("\r\n", "\n").Split('\n', '\r');
        return string.Join("\n", lines.Select(static line => line.TrimEnd(Blanks))).TrimEnd('\n');
    }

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
        StopCause.Time => Verdict.TimeLimitExceeded,
        StopCause.Memory => Verdict.MemoryLimitExceeded,
        StopCause.Output => Verdict.OutputLimitExceeded,
        _ => Verdict.CannotRun,
    };

    private static (Mistake, int Index) FindMistake(SolutionTest test, string[] words)
    {
        long?[] numbers = Array.ConvertAll(words, NumberOf);
        int firstText = Array.IndexOf(numbers, null);
        if (firstText >= 0)
        {
            return (Mistake.OtherText, firstText);
        }

        if (numbers.Length != test.Answers.Length)
        {
            return (numbers.Length < test.Answers.Length ? Mistake.TooFewNumbers : Mistake.TooManyNumbers, 0);
        }

        for (int index = 0; index < numbers.Length; index++)
        {
            long start = numbers[index]!.Value;
            if (start != test.Answers[index].Start)
            {
                return (Classify(test.Cases[index], start), index);
            }
        }

        return (Mistake.None, 0);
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
