using BufferManager.Building;
using BufferManager.Judging;
using BufferManager.Messages;

namespace BufferManager.Grading;

/// <summary>Gives each file or folder its result. This is what Test-BufferSolution calls.</summary>
internal sealed class Tester(TesterOptions options, TesterFeedback feedback) : IDisposable
{
    /// <summary>A spreadsheet takes a cell that begins with one of these for a formula.</summary>
    private const string FormulaStarts = "=+-@\t\r";

    private readonly Toolbox _toolbox = new(feedback.Warn, options.PowerShell);

    /// <summary>The quick check: it stops at the first test that is not accepted.</summary>
    public bool IsAccepted(string path)
    {
        try
        {
            using Trial trial = NewTrial(path, Find(path));
            return trial.IsAccepted();
        }
        catch (SubmissionException)
        {
            return false;
        }
    }

    public SolutionResult Grade(string path)
    {
        SourceProgram? program = null;
        Grade grade;
        try
        {
            program = Find(path);
            using Trial trial = NewTrial(path, program);
            grade = trial.Grade();
        }
        catch (SubmissionException refusal)
        {
            grade = new Grade(refusal.Verdict, options.SingleCase) { Reason = refusal.Message, Output = refusal.Output };
        }

        grade = OptionAdvice.AddTo(grade, program?.Language, options);
        return grade.ToResult(path, NameOf(path), program?.Language.Name ?? "", options.Tests.Count);
    }

    public void Dispose() => _toolbox.Dispose();

    private static string NameOf(string path)
    {
        string name = Path.GetFileName(path.TrimEnd(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar));
        if (name.Length == 0)
        {
            return path;
        }

        return FormulaStarts.Contains(name[0]) ? "./" + name : name;
    }

    private SourceProgram Find(string path) => Submission.ProgramOf(path, options.Interpreter, feedback.Cancellation);

    private Trial NewTrial(string path, SourceProgram program)
    {
        string prefix = Wording.Escape(NameOf(path)) + ": ";
        TesterFeedback named = feedback with
        {
            Log = message => feedback.Log(prefix + Wording.Escape(message)),
            ShowProgress = (status, percent) => feedback.ShowProgress(prefix + status, percent),
        };
        return new Trial(program, _toolbox, options, named);
    }
}
