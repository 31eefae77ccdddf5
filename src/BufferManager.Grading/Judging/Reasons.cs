using System.Text.RegularExpressions;
using BufferManager.Messages;
using static System.FormattableString;

namespace BufferManager.Judging;

/// <summary>Explains a failed run to the author of the program.</summary>
internal static class Reasons
{
    public const string CountsFromZero = "Each answer is one too low. Buffers are numbered from 1, not from 0.";

    /// <summary>We read output as UTF-8. UTF-16 then begins with two invalid bytes, or has a zero beside each character.</summary>
    private const string Utf16 = @"\A(\uFFFD\uFFFD.?\0|([^\0]\0){2}|(\0[^\0]){2})";

    /// <param name="outcome">The failed run.</param>
    /// <param name="isAlwaysSilent">Whether the program printed nothing in any test.</param>
    public static string For(Outcome outcome, bool isAlwaysSilent = false) => outcome.Verdict switch
    {
        Verdict.WrongAnswer => WrongAnswer(outcome, isAlwaysSilent),
        Verdict.RuntimeError when outcome.Run.Stop is null => Crash(outcome),
        Verdict.PresentationError =>
            "The numbers are right, but the layout is not. "
            + "Print each answer at the start of its own line, with one blank line between answers.",
        _ => outcome.Run.Stop is { } stop ? Sentences(StopReasons.For(stop), PauseAdvice(outcome)) : "",
    };

    /// <summary>A wrong number or an exit code that comes from misread input is a false lead, but an error may name the line.</summary>
    public static string Misreading(string layoutReason, Outcome outcome)
    {
        var errors = new ErrorText(outcome.Run.Errors);
        return errors.HasError ? Sentences(layoutReason, errors.Quote()) : layoutReason;
    }

    public static bool IsOneTooLow(Outcome outcome) =>
        outcome.WrongCase is not null && WrongNumber(outcome) == outcome.Test.Answers[outcome.Index] - 1;

    public static string OtherInputForm(bool singleCase) => singleCase
        ? "The program expects the input to begin with the number of cases. Remove -SingleCase."
        : "The program expects one case at a time, with no count line. Add -SingleCase.";

    private static string Crash(Outcome outcome)
    {
        int exitCode = outcome.Run.ExitCode;
        var errors = new ErrorText(outcome.Run.Errors);
        bool isOutputRight = OutputChecker.Check(outcome.Test, outcome.Run with { ExitCode = 0 }).HasPassed;
        if (!isOutputRight)
        {
            return Sentences($"The program ended with {ExitCodes.Describe(exitCode)}.", PauseAdvice(outcome), errors.Quote());
        }

        bool hasChosenCode = ExitCodes.MeaningOf(exitCode) is null && !errors.HasError;
        return Sentences(
            $"The output was right, but the program ended with {ExitCodes.Describe(exitCode)}.",
            hasChosenCode ? "The exit code must be 0: in C and C++, main must return 0." : "",
            PauseAdvice(outcome),
            errors.Quote());
    }

    private static string WrongAnswer(Outcome outcome, bool isAlwaysSilent)
    {
        // A script can report an error, go on, and end with exit code 0.
        var errors = new ErrorText(outcome.Run.Errors);
        bool lacksAnswers = outcome.Mistake is Mistake.NoOutput or Mistake.TooFewNumbers;
        bool mayUseFiles = isAlwaysSilent && !errors.HasError;
        return Sentences(
            WrongOutput(outcome),
            PauseAdvice(outcome),
            mayUseFiles ? "It must read standard input and print to standard output, instead of using files such as input.txt." : "",
            errors.HasError || lacksAnswers ? errors.Quote() : "");
    }

    private static string WrongOutput(Outcome outcome)
    {
        IEnumerable<string> words = OutputChecker.Words(outcome.Run.Output);
        int cases = outcome.Test.Answers.Count;
        string counts = $"The program printed {Wording.Count(words.Count(), "number")} for {Wording.Count(cases, "case")}";
        string place = cases > 1 ? $"Case {outcome.Index + 1}: " : "";
        return outcome.Mistake switch
        {
            Mistake.NoOutput => "The program printed nothing.",
            Mistake.OtherText => OtherText(outcome.Run.Output, words.ElementAt(outcome.Index)),
            Mistake.TooFewNumbers => $"{counts}, which is too few. Print one answer for each case.",
            Mistake.TooManyNumbers => $"{counts}, which is too many. Print only one answer for each case.",
            _ => place + WrongStart(outcome.Mistake, outcome.WrongCase!, WrongNumber(outcome)),
        };
    }

    private static long WrongNumber(Outcome outcome) =>
        OutputChecker.NumberOf(OutputChecker.Words(outcome.Run.Output).ElementAt(outcome.Index))!.Value;

    private static string OtherText(string output, string word)
    {
        if (output[0] == '\uFEFF')
        {
            return "The output begins with the byte-order mark of UTF-8. Print ASCII, or UTF-8 without that mark.";
        }

        if (Regex.IsMatch(output, Utf16, RegexOptions.Singleline))
        {
            return "The output is in UTF-16. Print ASCII, or UTF-8 without a byte-order mark.";
        }

        return $"The output contains the text {Wording.Quote(word)}. Print only the answers, as plain whole numbers.";
    }

    private static string WrongStart(Mistake mistake, BufferRequest request, long start)
    {
        FlushWindow best = request.FindWindow();
        string right = best.Found ? $"The best window starts at {best.Start}." : "There is no window, so the answer is 0.";
        int FirstLock() => (int)start + request.Map.GetStates((int)start - 1, request.BlockCount).IndexOf('*');

        return mistake switch
        {
            Mistake.Negative => Invariant($"The program printed {start}, but buffers are numbered from 1. {right}"),
            Mistake.MissedWindow => $"The program printed 0, although a window exists. {right}",
            Mistake.PastTheEnd =>
                $"A window of {Wording.Count(request.BlockCount, "buffer")} at {start} runs past the end, "
                + $"since N is {request.BufferCount}. {right}",
            Mistake.LockedBuffer => $"The window at {start} contains the locked buffer {FirstLock()}. {right}",
            Mistake.LaterTie =>
                $"The windows at {best.Start} and {start} both cost {best.Cost}. On a tie, the answer is the one that starts first.",
            _ => $"The window at {start} costs {request.Map.WindowAt((int)start, request.BlockCount, "").Cost}, "
                + $"but the window at {best.Start} costs only {best.Cost}.",
        };
    }

    private static string PauseAdvice(Outcome outcome) => FinalPause.MayExplain(outcome) ? FinalPause.Advice : "";

    private static string Sentences(params string[] sentences) => string.Join(" ", sentences.Where(static one => one.Length > 0));
}
