using BufferManager.Messages;
using BufferManager.Running;
using static System.FormattableString;

namespace BufferManager.Judging;

/// <summary>Explains why a program was stopped, or could not be started.</summary>
internal static class StopReasons
{
    public static string For(Stop stop) => stop.Cause switch
    {
        StopCause.Time =>
            Invariant($"The program did not finish within the time limit of {stop.Limit} s. It may be too slow, or stuck in a loop."),
        StopCause.Waiting =>
            Invariant($"The program was stopped after {stop.Limit:0.###} s on the clock, although it had time left. ")
            + "Either it was waiting for something, or the machine was busy.",
        StopCause.Output =>
            $"The program printed more than {Wording.Number((long)stop.Limit >> 10)} KB. Look for an endless loop or for debugging output.",
        StopCause.Files =>
            $"The program wrote more than {Megabytes(stop)} MB to files. Look for a log file or for debugging output.",
        StopCause.Memory =>
            $"The program used more than the memory limit of {Megabytes(stop)} MB. "
            + "Look for arrays that are too large, a list that keeps growing, or endless recursion.",
        StopCause.Processes =>
            Invariant($"The program had more than {stop.Limit} processes at once. Look for a loop that starts processes."),
        _ =>
            $"The file could not be started ({Wording.Escape(stop.Error)}). If it is an executable, build it for this system. "
            + "If it is a script, check the interpreter that its #! line names, and that this line does not end in CRLF.",
    };

    private static string Megabytes(Stop stop) => Invariant($"{stop.Limit / Limits.Megabyte:0.#}");
}
