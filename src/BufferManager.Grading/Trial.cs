using BufferManager.Building;
using BufferManager.Judging;
using BufferManager.Running;
using static System.FormattableString;

namespace BufferManager.Grading;

/// <summary>Builds one submission and runs it on the tests. Disposing this removes the temporary folder.</summary>
internal sealed class Trial(Submission submission, string currentFolder, Toolbox toolbox, TesterOptions options, TesterFeedback feedback)
    : IDisposable
{
    private readonly Workspace? _workspace = submission.NeedsWorkspace ? new Workspace(feedback.Warn) : null;

    private Limits Limits => submission.DefaultLimits with { Seconds = options.TimeoutSeconds ?? submission.DefaultLimits.Seconds };

    public bool IsAccepted() => NewGrader().IsAccepted(Prepare());

    public Grade Grade() => NewGrader().Grade(Prepare(), Shrinker.SecondsFor(Limits.Seconds));

    public void Dispose() => _workspace?.Dispose();

    private RunProgram Prepare()
    {
        if (submission.Source is null)
        {
            return Runner(submission.Command!);
        }

        feedback.ShowProgress("building", 0);
        BuiltProgram built = NewBuilder().Build(submission.Source);
        RunProgram program = Runner(built.Command);
        return input =>
        {
            // A stack trace names our copies of the files.
            ProgramRun run = program(input);
            return run.HasSucceeded ? run : run with { Errors = built.Names.Restore(run.Errors) };
        };
    }

    private RunProgram Runner(Command command)
    {
        feedback.Log(command.ToString());
        return new ProcessRunner(command, _workspace?.Folder ?? currentFolder, Limits, feedback.Cancellation).Run;
    }

    /// <summary>Someone who allows a run more time than a build gets has a slow machine, so the build gets that time too.</summary>
    private Builder NewBuilder() => new(_workspace!, toolbox, feedback.Log, feedback.Cancellation)
    {
        Limits = Builder.DefaultLimits with { Seconds = Math.Max(Builder.DefaultLimits.Seconds, Limits.Seconds) },
    };

    private Grader NewGrader() => new(options.Tests, options.SingleCase)
    {
        OnTest = (done, test, verdict, seconds) =>
        {
            feedback.Log(Invariant($"{test}: {verdict}, {seconds:F3} s"));
            feedback.ShowProgress($"{done} of {options.Tests.Count} tests", 100 * done / options.Tests.Count);
        },
    };
}
