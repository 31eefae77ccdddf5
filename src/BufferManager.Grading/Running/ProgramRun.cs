namespace BufferManager.Running;

/// <summary>Runs a solution once, with these bytes as its standard input.</summary>
internal delegate ProgramRun RunProgram(ArraySegment<byte> input);

/// <summary>Why a program did not end by itself.</summary>
internal enum StopCause
{
    NotStarted,
    Time,

    /// <summary>It reached <see cref="Limits.ClockSeconds"/> without using up its processor time.</summary>
    Waiting,
    Output,
    Files,
    Memory,
    Processes,
}

/// <summary>Why a program was stopped or never started.</summary>
/// <param name="Cause">The kind of limit.</param>
/// <param name="Limit">The limit that it reached, in seconds, bytes or processes.</param>
/// <param name="Error">What the system said, if the program did not start.</param>
internal sealed record Stop(StopCause Cause, double Limit = 0, string Error = "");

/// <summary>What one run of a program did.</summary>
/// <param name="Output">Its standard output.</param>
/// <param name="ExitCode">Its exit code, if it ended by itself.</param>
/// <param name="Errors">Its standard error. If that is very long, the middle is left out.</param>
/// <param name="Seconds">
/// The smaller of its processor time and its wall-clock time. Other processes add only to the second, and the helper threads
/// of a runtime add only to the first.
/// </param>
internal sealed record ProgramRun(string Output, int ExitCode = 0, string Errors = "", double Seconds = 0)
{
    /// <summary>Null if the program ended by itself, within its limits.</summary>
    public Stop? Stop { get; init; }

    /// <summary>The most resident memory that it was seen to use, or null if it ended before it could be measured.</summary>
    public long? MemoryBytes { get; init; }

    public bool HasSucceeded => Stop is null && ExitCode == 0;

    public bool IsOutOfTime => Stop?.Cause is StopCause.Time or StopCause.Waiting;

    public static ProgramRun NotStarted(string error) => new("") { Stop = new Stop(StopCause.NotStarted, Error: error) };
}
