namespace BufferManager.Running;

/// <summary>Runs a solution once, with these bytes as its standard input.</summary>
internal delegate ProgramRun RunProgram(ArraySegment<byte> input);

/// <summary>Why a program did not end by itself.</summary>
internal enum StopCause
{
    NotStarted,
    Time,
    Output,
    Memory,
}

/// <summary>Why a program was stopped or never started, and how that is explained to its author.</summary>
internal sealed record Stop(StopCause Cause, string Reason);

/// <summary>What one run of a program did.</summary>
/// <param name="Output">Its standard output.</param>
/// <param name="ExitCode">Its exit code, if it ended by itself.</param>
/// <param name="Errors">Its standard error. If that is very long, the middle is left out.</param>
/// <param name="Seconds">Its wall-clock time.</param>
internal sealed record ProgramRun(string Output, int ExitCode = 0, string Errors = "", double Seconds = 0)
{
    /// <summary>Null if the program ended by itself, within its limits.</summary>
    public Stop? Stop { get; init; }

    /// <summary>The most resident memory that it was seen to use, or null if it ended before it could be measured.</summary>
    public long? MemoryBytes { get; init; }

    /// <summary>The processor time that it was seen to use. This does not include the time of its child processes.</summary>
    public double ProcessorSeconds { get; init; }

    public bool HasSucceeded => Stop is null && ExitCode == 0;
}
