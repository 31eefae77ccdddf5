using System.Text.RegularExpressions;
using BufferManager.Building;
using BufferManager.Judging;
using BufferManager.Running;

namespace BufferManager.Grading;

/// <summary>Names the option that would help, if a failure may be due to one of our defaults.</summary>
internal static class OptionAdvice
{
    /// <summary>How the C library, Java, .NET and Free Pascal report that the system has refused something.</summary>
    private const string Refusal =
        @"(?i)permission denied|operation not permitted|AccessDeniedException|access .*denied|Runtime error 5 ";

    public static Grade AddTo(Grade grade, Language? language, TesterOptions options)
    {
        bool isExecutable = language is { IsNative: true, RunsInPlace: true };
        if (grade.Verdict == Verdict.MemoryLimitExceeded && isExecutable && options.MemoryBytes is null)
        {
            return grade with { Reason = grade.Reason + " If the executable contains a runtime, allow more with -MemoryLimit." };
        }

        bool isConfined = Confinement.RestrictsFiles && !options.IsUnconfined;
        string[] messages = [grade.Reason, grade.Output, .. grade.UnexplainedFailures.Select(static failure => failure.Run.Errors)];
        if (isConfined && language is not null && messages.Any(static text => Regex.IsMatch(text, Refusal)))
        {
            const string Advice = " Programs may use only their own files, and no network. If you trust this one, add -Unconfined.";
            return grade with { Reason = grade.Reason + Advice };
        }

        return grade;
    }
}
