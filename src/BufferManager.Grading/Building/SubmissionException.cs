namespace BufferManager.Building;

/// <summary>Says why a submission cannot be tested. It becomes the submission's result, and the user never sees it as an error.</summary>
internal sealed class SubmissionException(Verdict verdict, string reason, string output = "") : Exception(reason)
{
    public Verdict Verdict => verdict;

    /// <summary>The compiler's messages, if there are any.</summary>
    public string Output => output;

    public static SubmissionException CannotRun(string reason) => new(Verdict.CannotRun, reason);
}
