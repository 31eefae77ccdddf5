using BufferManager.Messages;
using BufferManager.Running;
using static System.FormattableString;

namespace BufferManager.Judging;

/// <summary>Explains a failed run to the author of the program.</summary>
internal static class Reasons
{
    private const int QuotedErrorLength = 300;

    public static string For(Outcome outcome) => outcome.Verdict switch
    {
        Verdict.WrongAnswer => WrongAnswer(outcome),
        Verdict.RuntimeError => Crash(outcome.Run),
        Verdict.PresentationError =>
            "The numbers are right, but the layout is not. "
            + "Print each answer at the start of its own line, with one blank line between answers.",
        _ => outcome.Run.Stop?.Reason ?? "",
    };

    public static string OtherInputForm(bool singleCase) => singleCase
        ? "The program expects the input to begin with the number of cases. Remove -SingleCase."
        : "The program expects one case at a time, with no count line. Add -SingleCase.";

    private static string Crash(ProgramRun run)
    {
        // Unix reports a signal as 128 plus its number. Windows reports a status code.
        string meaning = (uint)run.ExitCode switch
        {
            134 => " (aborted)",
            136 or 0xC0000094 => " (arithmetic error, such as division by zero)",
            139 or 0xC0000005 => " (invalid memory access, such as an index outside an array)",
            0xC00000FD => " (stack overflow)",
            _ => "",
        };
        string reason = Invariant($"The program ended with exit code {run.ExitCode}{meaning}.");

        // Python names the error in its last line, which a long traceback would push out of the quote.
        string errors = string.Join(" ", OutputChecker.Words(run.Errors));
        string lastLine = errors.Length > QuotedErrorLength ? run.Errors.TrimEnd().Split('\n').Last().Trim() : "";
        string quote = $"{Wording.Shorten(errors, QuotedErrorLength)} {Wording.Shorten(lastLine, QuotedErrorLength / 3)}".TrimEnd();
        return errors.Length == 0 ? reason : $"{reason} Standard error: {Wording.Escape(quote)}";
    }

    private static string WrongAnswer(Outcome outcome)
    {
        string[] words = OutputChecker.Words(outcome.Run.Output);
        int cases = outcome.Test.Cases.Count;
        string counts = $"The program printed {Wording.Count(words.Length, "number")} for {Wording.Count(cases, "case")}";
        return outcome.Mistake switch
        {
            Mistake.OtherText =>
                $"The output contains the text {Wording.Quote(words[outcome.Index])}. Print only the answers, as plain whole numbers.",
            Mistake.TooFewNumbers => $"{counts}, which is too few. Print one answer for each case.",
            Mistake.TooManyNumbers => $"{counts}, which is too many. Print only one answer for each case.",
            _ => (cases > 1 ? $"Case {outcome.Index + 1}: " : "")
                + WrongStart(outcome, OutputChecker.NumberOf(words[outcome.Index])!.Value),
        };
    }

    private static string WrongStart(Outcome outcome, long start)
    {
        BufferRequest request = outcome.Test.Cases[outcome.Index];
        FlushWindow best = outcome.Test.Answers[outcome.Index];
        string right = best.Found ? $"The best window starts at {best.Start}." : "There is no window, so the answer is 0.";
        int FirstLock() => (int)start + request.Map.GetStates((int)start - 1, request.BlockCount).IndexOf('*');

        return outcome.Mistake switch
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
}
