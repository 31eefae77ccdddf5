using BufferManager.Building;
using BufferManager.Judging;
using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.Text;

namespace BufferManager.Grading;

/// <summary>Gives each file or folder its result. Test-BufferSolution calls this, from several threads at once.</summary>
internal sealed class Tester(TesterOptions options, TesterFeedback feedback) : IDisposable
{
    /// <summary>A spreadsheet takes a cell that begins with one of these for a formula, also after spaces.</summary>
    private const string FormulaStarts = "=+-@";

    private const int MessageLength = 300;

    private readonly Toolbox _toolbox = new(feedback.Warn, options.PowerShell);

    /// <summary>Whether this system keeps programs away from the user's files and the network.</summary>
    public static bool CanConfine => Confinement.IsEnforced;

    /// <summary>The check for <see cref="TesterOptions.IsQuick"/>.</summary>
    public bool IsAccepted(string path)
    {
        try
        {
            using ProgramChoice choice = ChoiceIn(path);
            return choice.Choose() is { } chosen && choice.TrialOf(chosen).IsAccepted;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return false;
        }
    }

    public SolutionResult Grade(string path)
    {
        Candidate? chosen = null;
        ILookup<bool, SourceFile>? others = null;
        Grade grade;
        try
        {
            using ProgramChoice choice = ChoiceIn(path);
            chosen = choice.Choose() ?? throw SubmissionException.CannotRun(choice.WhyUnclear());
            others = choice.OthersThan(chosen);
            grade = choice.TrialOf(chosen).Grade();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            SubmissionException refusal = exception as SubmissionException ?? Explain(exception);
            grade = new Grade(refusal.Verdict, options.SingleCase) { Reason = refusal.Message, Output = refusal.Output };
        }

        Language? language = chosen?.Program.Language;
        string program = chosen is not null && Directory.Exists(path) ? AsCell(chosen.File.Name) : "";
        grade = WithOtherPrograms(OptionAdvice.AddTo(grade, language, options), program, others);
        return grade.ToResult(path, NameOf(path), language?.Name ?? "", options.Tests.Count, program);
    }

    public void Dispose() => _toolbox.Dispose();

    private static Grade WithOtherPrograms(Grade grade, string program, ILookup<bool, SourceFile>? others)
    {
        if (others is null || others.Count == 0)
        {
            return grade;
        }

        IEnumerable<string> notes =
            others.Select(static group => $"{(group.Key ? "Also accepted" : "Not tested")}: {SourceFile.List([.. group])}.");
        return grade with
        {
            Reason = grade.Verdict == Verdict.Accepted ? "" : $"{grade.Reason} The file that was tested is {program}.",
            Note = string.Join(" ", notes.Prepend(grade.Note)).TrimStart(),
        };
    }

    private static string NameOf(string path)
    {
        string name = Path.GetFileName(path.TrimEnd(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar));
        return AsCell(name.Length == 0 ? path : name);
    }

    /// <summary>Makes a name safe in a terminal and in a spreadsheet.</summary>
    private static string AsCell(string name)
    {
        string escaped = Wording.Escape(name);
        return FormulaStarts.Contains(escaped.TrimStart().FirstOrDefault()) ? "./" + escaped : escaped;
    }

    /// <summary>A file error is the machine's only if a new temporary folder has one too.</summary>
    private SubmissionException Explain(Exception exception)
    {
        string? fault = Files.IsError(exception) ? Workspace.FindFault(feedback.Warn) : null;
        string cause = Wording.Escape(Wording.Shorten(exception.Message, MessageLength));
        return SubmissionException.CannotRun(fault ?? $"Look at this submission yourself, because testing it has failed: {cause}");
    }

    private ProgramChoice ChoiceIn(string path)
    {
        string prefix = NameOf(path) + ": ";
        TesterFeedback named = feedback with
        {
            Log = message => feedback.Log(prefix + Wording.Escape(message)),
            ShowProgress = (status, percent) => feedback.ShowProgress(prefix + status, percent),
        };
        Candidate[] candidates = Submission.CandidatesIn(path, options.Interpreter, options.Program, feedback.Cancellation);
        return new ProgramChoice(candidates, program => new Trial(program, _toolbox, options, named));
    }
}
