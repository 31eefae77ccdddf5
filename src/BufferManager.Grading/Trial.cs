using BufferManager.Building;
using BufferManager.Checking;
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

    /// <summary>Null until the source has been built, and for a program that has no source.</summary>
    private BuiltProgram? _built;

    public bool IsAccepted()
    {
        RunProgram program = Prepare();
        return NewGrader(program).IsAccepted(program);
    }

    public Grade Grade()
    {
        RunProgram program = Prepare();
        Grade grade = NewGrader(program).Grade(program, Shrinker.SecondsFor(_limits.Seconds));

        // The line of a mistake comes first, since a table shows only the first words.
        IEnumerable<string> notes = NotesOnUsage(grade).Prepend(FindFault(grade)?.Note).OfType<string>();
        return grade with { Note = string.Join(" ", notes) };
    }

    public void Dispose() => _workspace?.Dispose();

    private RunProgram Prepare()
    {
        if (submission.Source is null)
        {
            RunProgram started = Runner(submission.Command!, _limits);
            return submission.IsPowerShellScript ? input => ExecutionPolicy.Check(started(input)) : started;
        }

        feedback.ShowProgress("building", 0);
        _built = NewBuilder().Build(submission.Source, _limits.MemoryBytes!.Value);
        RunProgram program = Runner(_built.Command, _limits);
        return input =>
        {
            // A stack trace names our copies of the files.
            ProgramRun run = program(input);
            return run.HasSucceeded ? run : run with { Errors = _built.Names.Restore(run.Errors) };
        };
    }

    private RunProgram Runner(Command command, Limits limits)
    {
        feedback.Log(command.ToString());
        return new ProcessRunner(command, _workspace?.Folder ?? currentFolder, limits, feedback.Cancellation).Run;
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

    private Fault? FindFault(Grade grade)
    {
        var search = new FaultSearch(grade, _limits.Seconds);
        if (_built?.CheckedRecipe is null || !search.HasInputs)
        {
            return null;
        }

        feedback.ShowProgress("looking for the line of a mistake", 100);
        if (NewBuilder().TryBuild(_built.CheckedRecipe) is not { } command)
        {
            return null;
        }

        return search.Run(Runner(command, search.RunLimits), new FaultReports(_built.Names.Find), feedback.Log);
    }

    private IEnumerable<string> NotesOnUsage(Grade grade)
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
