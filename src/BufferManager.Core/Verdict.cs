namespace BufferManager;

/// <summary>How a program did in Test-BufferSolution.</summary>
public enum Verdict
{
    /// <summary>The program passed every test.</summary>
    Accepted,

    /// <summary>The program printed something other than the right numbers.</summary>
    WrongAnswer,

    /// <summary>The numbers are right, but the blank lines or spaces between them are not.</summary>
    PresentationError,

    /// <summary>The program did not finish in time.</summary>
    TimeLimitExceeded,

    /// <summary>The program printed far more than any answer needs, or wrote too much to files.</summary>
    OutputLimitExceeded,

    /// <summary>The program ended with an exit code other than 0.</summary>
    RuntimeError,

    /// <summary>The program could not be started.</summary>
    CannotRun,

    /// <summary>The source could not be built.</summary>
    CompilationError,

    /// <summary>The program used more memory than its limit.</summary>
    MemoryLimitExceeded,
}
