using System.ComponentModel;
using BufferManager.Messages;
using static System.FormattableString;

namespace BufferManager.Running;

/// <summary>Explains why a program was stopped, or could not be started.</summary>
internal static class StopReasons
{
    // The system's error codes when a process cannot be started.
    private const int FileNotFound = 2;
    private const int PermissionDenied = 13;

    public static string TooSlow(double seconds) => Invariant(
        $"The program did not finish within the time limit of {seconds} s. It may be too slow, or stuck in a loop.");

    public static string TooMuchOutput(int limit) =>
        $"The program printed more than {Wording.Number(limit >> 10)} KB. Look for an endless loop or for debugging output.";

    public static string TooMuchMemory(long limit) =>
        Invariant($"The program used more than the memory limit of {(double)limit / Limits.Megabyte:0.#} MB. ")
        + "Look for arrays that are too large, a list that keeps growing, or endless recursion.";

    public static string NoFolder(string folder) =>
        $"The program cannot be started in the folder '{Wording.Escape(folder)}', because that folder no longer exists.";

    public static string CannotRun(string path, int errorCode)
    {
        string advice = FileKinds.AdviceFor(path) ?? errorCode switch
        {
            PermissionDenied => "Give it execute permission with chmod +x, or name its -Interpreter.",
            FileNotFound => "Check the interpreter that its #! line names, and that this line does not end in CRLF.",
            _ => "If it is a script, name its -Interpreter. Otherwise compile it for this system.",
        };
        return $"The file could not be started ({Wording.Escape(new Win32Exception(errorCode).Message.TrimEnd('.'))}). {advice}";
    }
}
