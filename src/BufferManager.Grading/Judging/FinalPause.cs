using System.Text.RegularExpressions;

namespace BufferManager.Judging;

/// <summary>Recognises a program that prints its answers and then waits for a key, to keep a console window open.</summary>
internal static class FinalPause
{
    public const string Advice =
        "If the program ends with a pause, such as input() or Console.ReadKey(), remove it: nothing follows the last case.";

    /// <summary>What Python, C# and Java report when there is nothing left to read.</summary>
    private const string EndOfInput = "EOFError|Cannot read keys|NoSuchElementException";

    private const string Prompt = @"(?i)\b(press|hit|any key|enter)\b";

    public static bool MayExplain(Outcome failure)
    {
        IReadOnlyList<int> answers = failure.Test.Answers;
        IEnumerable<string> words = OutputChecker.Words(failure.Run.Output);
        bool hasAnswered = words.Take(answers.Count).Select(OutputChecker.NumberOf).SequenceEqual(answers.Select(static one => (long?)one));
        if (!hasAnswered)
        {
            return false;
        }

        if (failure.Run.IsOutOfTime)
        {
            // On a larger input, a slow program can reach the limit just after its last answer.
            return failure.Test.IsTiny;
        }

        return Regex.IsMatch(failure.Run.Errors, EndOfInput) || Regex.IsMatch(failure.Run.Output, Prompt);
    }
}
