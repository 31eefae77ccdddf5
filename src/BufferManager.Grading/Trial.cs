using System.Text.RegularExpressions;
using BufferManager.Building;
using BufferManager.Checking;
using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.Text;
using static System.FormattableString;

namespace BufferManager.Grading;

/// <summary>Builds one program and runs it on the tests. Disposing this removes the temporary folder.</summary>
internal sealed class Trial(SourceProgram source, Toolbox toolbox, TesterOptions options, TesterFeedback feedback) : IDisposable
{
    private readonly Workspace _workspace = new(feedback.Warn);
    private readonly Limits _limits = options.LimitsOver(source.Language.DefaultLimits);

    /// <summary>It keeps the failure too, so that a program which does not build is not tried again.</summary>
    private Lazy<BuiltProgram>? _built;
    private bool? _isAccepted;

    private BuiltProgram Built => (_built ??= new Lazy<BuiltProgram>(() => Build(source))).Value;

    private RunProgram Program => Run;

    public Behaviour Behaviour => field == Behaviour.Unknown ? field = Try() : field;

    /// <summary>If only this is wanted, testing stops at the first test that is not accepted.</summary>
    public bool IsAccepted => _isAccepted ??= options.IsQuick ? NewGrader().IsAccepted(Program) : Tested.Verdict == Verdict.Accepted;

    /// <summary>The same, but false if the program has not been tested.</summary>
    public bool WasAccepted => _isAccepted == true;

    public string Score => $"{Tested.Verdict}, {Tested.Passed} of {options.Tests.Count}";

    /// <summary>The grade without its notes.</summary>
    private Grade Tested => field ??= NewGrader().Grade(Program, Shrinker.SecondsFor(_limits.Seconds));

    public Grade Grade()
    {
        Grade grade = Tested;

        // The line of a defect comes first, since a table shows only the first words.
        IEnumerable<string> notes = new[] { FindDefect(grade)?.Note, Built.Note }.OfType<string>().Concat(NotesOnUsage(grade));
        return grade with { Note = string.Join(" ", notes) };
    }

    public void Dispose() => _workspace.Dispose();

    private Behaviour Try()
    {
        try
        {
            return InputForm.GivesPlausibleAnswer(Program) ? Behaviour.Answers : Behaviour.GivesNoAnswer;
        }
        catch (SubmissionException refusal)
        {
            return refusal.Verdict == Verdict.CompilationError ? Behaviour.DoesNotBuild : Behaviour.CannotBeRun;
        }
    }

    private ProgramRun Run(ArraySegment<byte> input)
    {
        ProgramRun run = Built.WithOwnNamesUnder(_limits)(input);
        if (source.Language.RefusalIn?.Invoke(run) is not null)
        {
            toolbox.RequireWorking(source.Language, FindFaultOfMachine);
        }

        return run;
    }

    private BuiltProgram Build(SourceProgram program)
    {
        feedback.ShowProgress("building", 0);
        try
        {
            return BuilderIn(_workspace).Build(program, _limits.MemoryBytes);
        }
        catch (SubmissionException failure) when (failure.Verdict == Verdict.CompilationError)
        {
            toolbox.RequireWorking(program.Language, FindFaultOfMachine);
            if (program.WithoutUnused is null)
            {
                throw;
            }
        }

        return Build(program.WithoutUnused);
    }

    /// <summary>Builds and runs a trivial program. Returns null if that works.</summary>
    private string? FindFaultOfMachine()
    {
        Language language = source.Language;
        string name = "trivial" + language.Extensions[0];
        using var workspace = new Workspace(feedback.Warn);
        workspace.Write(name, language.TrivialProgram);
        try
        {
            SourceProgram trivial = SourceProgram.OfFile(Path.Combine(workspace.Folder, name), language);
            BuiltProgram built = BuilderIn(workspace).Build(trivial, _limits.MemoryBytes);
            return language.RefusalIn?.Invoke(built.Under(_limits)(new ArraySegment<byte>([])));
        }
        catch (SubmissionException failure)
        {
            return $"This machine cannot build {language.Name} programs, since even a trivial one fails. {failure.Message}";
        }
    }

    /// <summary>Someone who allows a run more time than a build gets has a slow machine, so the build gets that time too.</summary>
    private Builder BuilderIn(Workspace workspace) => new(workspace, toolbox, feedback.Log, feedback.Cancellation)
    {
        Limits = Builder.DefaultLimits with { Seconds = Math.Max(Builder.DefaultLimits.Seconds, _limits.Seconds) },
        IsUnconfined = options.IsUnconfined,
    };

    private Grader NewGrader()
    {
        bool singleCase = options.AnyForm ? InputForm.ReadsOtherForm(Program, singleCase: false) : options.SingleCase;
        int largeCases = source.Language.IsNative ? EveryWindowCheck.NativeCases : EveryWindowCheck.RuntimeCases;
        return new Grader(options.Tests, singleCase)
        {
            IsFormKnown = options.AnyForm,
            OnTest = ShowTest,
            EveryWindow = options.AreTestsBuiltIn ? new EveryWindowCheck(largeCases, _limits.Seconds) : null,
        };
    }

    private void ShowTest(int done, string test, Verdict verdict, double seconds)
    {
        feedback.Log(Invariant($"{test}: {verdict}, {seconds:F3} s"));
        feedback.ShowProgress($"{done} of {options.Tests.Count} tests", 100 * done / options.Tests.Count);
    }

    private Defect? FindDefect(Grade grade)
    {
        var search = new DefectSearch(grade, _limits.Seconds);
        if (Built.Recipe.Checked is null || !search.HasInputs)
        {
            return null;
        }

        feedback.ShowProgress("looking for the line of a mistake", 100);
        try
        {
            BuiltProgram? withChecks = BuilderIn(_workspace).TryCheckedBuild(Built);
            var reports = new DefectReports(Built.Names.Find);
            return withChecks is null ? null : search.Run(withChecks.Under(search.RunLimits), reports, feedback.Log);
        }
        catch (Exception exception) when (Files.IsError(exception) || exception is RegexMatchTimeoutException)
        {
            // The checked build never changes a verdict, even if it fills the disk.
            feedback.Log($"The checked build could not be made: {exception.Message}");
            return null;
        }
    }

    private IEnumerable<string> NotesOnUsage(Grade grade)
    {
        if (grade.Verdict != Verdict.Accepted)
        {
            return [];
        }

        var usage = new UsageNotes(source.Language.EmptyProgram)
        {
            IsTimeLimitChosen = options.TimeoutSeconds is not null,
            IsMemoryLimitChosen = options.MemoryBytes is not null,
        };
        return usage.For(grade);
    }
}
