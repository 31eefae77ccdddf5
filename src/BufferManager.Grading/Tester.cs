using BufferManager.Building;
using BufferManager.Judging;
using BufferManager.Messages;

namespace BufferManager.Grading;

/// <summary>Gives each file or folder its result. This is what Test-BufferSolution calls.</summary>
internal sealed class Tester(TesterOptions options, TesterFeedback feedback)
{
    /// <summary>A spreadsheet takes a cell that begins with one of these for a formula.</summary>
    private const string FormulaStarts = "=+-@\t\r";

    private readonly Toolbox _toolbox = new(feedback.Warn);

    /// <summary>The quick check: it stops at the first test that is not accepted.</summary>
    public bool IsAccepted(string path, string currentFolder)
    {
        try
        {
            using Trial trial = NewTrial(path, Find(path), currentFolder);
            return trial.IsAccepted();
        }
        catch (SubmissionException)
        {
            return false;
        }
    }

    public SolutionResult Grade(string path, string currentFolder)
    {
        Submission? submission = null;
        Grade grade;
        try
        {
            submission = Find(path);
            using Trial trial = NewTrial(path, submission, currentFolder);
            grade = trial.Grade();
        }
        catch (SubmissionException refusal)
        {
            grade = new Grade(refusal.Verdict, options.SingleCase) { Reason = refusal.Message, Output = refusal.Output };
        }

        return grade.ToResult(path, NameOf(path), submission?.Language ?? "", options.Tests.Count);
    }

    private static string NameOf(string path)
    {
        string name = Path.GetFileName(path.TrimEnd(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar));
        if (name.Length == 0)
        {
            return path;
        }

        return FormulaStarts.Contains(name[0]) ? "./" + name : name;
    }

    private Submission Find(string path) => Submission.Of(path, options.Interpreter, options.PowerShell, feedback.Cancellation);

    private Trial NewTrial(string path, Submission submission, string currentFolder)
    {
        string prefix = Wording.Escape(NameOf(path)) + ": ";
        TesterFeedback named = feedback with
        {
            Log = message => feedback.Log(prefix + Wording.Escape(message)),
            ShowProgress = (status, percent) => feedback.ShowProgress(prefix + status, percent),
        };
        return new Trial(submission, currentFolder, _toolbox, options, named);
    }
}
