using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>The kinds of wrong answer.</summary>
internal enum Mistake
{
    None,
    NoOutput,
    OtherText,
    TooFewNumbers,
    TooManyNumbers,
    Negative,
    MissedWindow,
    PastTheEnd,
    LockedBuffer,
    CostsMore,
    LaterTie,
}

/// <summary>A run of a program, checked against a test.</summary>
/// <param name="Test">The input that the program was given.</param>
/// <param name="Run">What the program did.</param>
/// <param name="Verdict">The verdict of this run.</param>
/// <param name="Mistake">The kind of wrong answer, if it is one.</param>
/// <param name="Index">The position of the first wrong word in the output, from 0.</param>
internal sealed record Outcome(SolutionTest Test, ProgramRun Run, Verdict Verdict, Mistake Mistake = Mistake.None, int Index = 0)
{
    /// <summary>The case at <see cref="Index"/>, if the mistake is a wrong number.</summary>
    public BufferRequest? WrongCase { get; init; }

    public bool HasPassed => Verdict is Verdict.Accepted or Verdict.PresentationError;

    public bool FailsLike(Outcome other) => Verdict == other.Verdict && Mistake == other.Mistake && Run.ExitCode == other.Run.ExitCode;
}
