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
    private readonly Limits _limits = options.LimitsOver(submission.DefaultLimits);

    public bool IsAccepted()
    {
        RunProgram program = Prepare();
        return NewGrader(program).IsAccepted(program);
    }

    public Grade Grade()
    {
        RunProgram program = Prepare();
        Grade grade = NewGrader(program).Grade(program, Shrinker.SecondsFor(_limits.Seconds));
        return grade with { Note = string.Join(" ", Notes(grade)) };
    }

    public void Dispose() => _workspace?.Dispose();

    private RunProgram Prepare()
    {
        if (submission.Source is null)
        {
            return Runner(submission.Command!);
        }

        feedback.ShowProgress("building", 0);
        BuiltProgram built = NewBuilder().Build(submission.Source, _limits.MemoryBytes!.Value);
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
        return new ProcessRunner(command, _workspace?.Folder ?? currentFolder, _limits, feedback.Cancellation).Run;
    }

    /// <summary>Someone who allows a run more time than a build gets has a slow machine, so the build gets that time too.</summary>
    private Builder NewBuilder() => new(_workspace!, toolbox, feedback.Log, feedback.Cancellation)
    {
        Limits = Builder.DefaultLimits with { Seconds = Math.Max(Builder.DefaultLimits.Seconds, _limits.Seconds) },
    };

    private Grader NewGrader(RunProgram program)
    {
        bool singleCase = options.AnyForm ? InputForm.ReadsOtherForm(program, singleCase: false) : options.SingleCase;
        return new Grader(options.Tests, singleCase) { IsFormKnown = options.AnyForm, OnTest = ShowTest };
    }

    private void ShowTest(int done, string test, Verdict verdict, double seconds)
    {
        feedback.Log(Invariant($"{test}: {verdict}, {seconds:F3} s"));
        feedback.ShowProgress($"{done} of {options.Tests.Count} tests", 100 * done / options.Tests.Count);
    }

    private IEnumerable<string> Notes(Grade grade)
    {
        if (grade.Verdict != Verdict.Accepted)
        {
            return [];
        }

        var usage = new UsageNotes(submission.EmptyProgram)
        {
            IsTimeLimitChosen = options.TimeoutSeconds is not null,
            IsMemoryLimitChosen = options.MemoryBytes is not null,
        };
        return usage.For(grade);
    }
}
