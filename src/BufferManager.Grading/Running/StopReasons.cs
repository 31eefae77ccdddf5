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

    public static string CannotRun(string path, int errorCode)
    {
        string advice = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".C" or ".CC" or ".CPP" or ".CXX" or ".CS" or ".GO" or ".PAS" or ".RS" =>
                "It is source code: compile it, and test the compiled program.",
            ".PY" => "Add -Interpreter python3.",
            ".JAVA" => "Add -Interpreter java.",
            ".JAR" => "Add -Interpreter java, -jar.",
            ".DLL" => "Add -Interpreter dotnet.",
            _ when errorCode == PermissionDenied => "Give it execute permission with chmod +x, or name its -Interpreter.",
            _ when errorCode == FileNotFound => "Check the interpreter that its #! line names, and that this line does not end in CRLF.",
            _ => "If it is a script, name its -Interpreter. Otherwise compile it for this system.",
        };
        return $"The file could not be started ({Wording.Escape(new Win32Exception(errorCode).Message.TrimEnd('.'))}). {advice}";
    }
}
