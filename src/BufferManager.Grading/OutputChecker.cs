using System.Globalization;

namespace BufferManager.Grading;

/// <summary>Gives a run its verdict, and says which kind of mistake a wrong answer is.</summary>
internal static class OutputChecker
{
    private static readonly char[] Blanks = [' ', '\t', '\r', '\n'];

    public static Outcome Check(SolutionTest test, ProgramRun run)
    {
        if (run.Aborted is not null || run.ExitCode != 0)
        {
            return new Outcome(test, run, run.Aborted?.Verdict ?? Verdict.RuntimeError);
        }

        (Mistake mistake, int index) = FindMistake(test, Words(run.Output));
        Verdict verdict = mistake != Mistake.None ? Verdict.WrongAnswer
            : Normalize(run.Output) == test.Expected ? Verdict.Accepted
            : Verdict.PresentationError;
        return new Outcome(test, run, verdict, mistake, index);
    }

    public static string[] Words(string output) => output.Split(Blanks, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Removes what does not matter: the kind of line end, trailing spaces and trailing blank lines.</summary>
    public static string Normalize(string output) =>
        string.Join("\n", output.Replace("\r\n", "\n").Split('\n', '\r').Select(static line => line.TrimEnd(Blanks))).TrimEnd('\n');

    /// <summary>The number that a word stands for. As for a judge, 007 and +7 are not ways to write 7.</summary>
    public static long? NumberOf(string word) =>
        long.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
            && number.ToString(CultureInfo.InvariantCulture) == word ? number : null;

    private static (Mistake, int Index) FindMistake(SolutionTest test, string[] words)
    {
        long?[] numbers = Array.ConvertAll(words, NumberOf);
        if (Array.IndexOf(numbers, null) is >= 0 and int text)
        {
            return (Mistake.OtherText, text);
        }

        if (numbers.Length != test.Answers.Length)
        {
            return (numbers.Length < test.Answers.Length ? Mistake.TooFewNumbers : Mistake.TooManyNumbers, 0);
        }

        int index = numbers.TakeWhile((number, place) => number == test.Answers[place].Start).Count();
        return index == numbers.Length
            ? (Mistake.None, 0)
            : (Classify(test.Cases[index], test.Answers[index], numbers[index]!.Value), index);
    }

    private static Mistake Classify(BufferRequest request, FlushWindow best, long start) => start switch
    {
        < 0 => Mistake.Negative,
        0 => Mistake.MissedWindow,
        _ when start > (long)request.BufferCount - request.BlockCount + 1 => Mistake.PastTheEnd,
        _ when request.Map.GetStates((int)start - 1, request.BlockCount).Contains('*') => Mistake.LockedBuffer,
        _ => request.Map.WindowAt((int)start, request.BlockCount, "").Cost == best.Cost ? Mistake.LaterTie : Mistake.CostsMore,
    };
}
