namespace BufferManager.Running;

/// <summary>Runs a solution once, with these bytes as its standard input.</summary>
internal delegate ProgramRun RunProgram(byte[] input);

/// <summary>What one run of a program did.</summary>
/// <param name="Output">Its standard output.</param>
/// <param name="ExitCode">Its exit code, if it ended by itself.</param>
/// <param name="Errors">The start of its standard error.</param>
/// <param name="Seconds">Its wall-clock time.</param>
internal sealed record ProgramRun(string Output, int ExitCode = 0, string Errors = "", double Seconds = 0)
{
    /// <summary>The verdict and its reason, if the program was stopped or never started. Otherwise null.</summary>
    public (Verdict Verdict, string Reason)? Aborted { get; init; }
}
