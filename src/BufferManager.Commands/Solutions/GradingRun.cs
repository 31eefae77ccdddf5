using BufferManager.Grading;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Tests the submissions of one command on other threads, and writes all that they report from the pipeline's thread.</summary>
internal sealed class GradingRun : IDisposable
{
    private readonly BufferCmdlet _cmdlet;
    private readonly TesterOptions _options;
    private readonly Workers _workers;
    private readonly Tester _tester;
    private bool _areSeveral;
    private int? _total;

    public GradingRun(BufferCmdlet cmdlet, TesterOptions options)
    {
        _cmdlet = cmdlet;
        _options = options;
        _workers = new Workers(cmdlet.Cancellation);
        var feedback = new TesterFeedback(
            warning => _workers.Post(() => cmdlet.WriteWarning(warning)),
            message => _workers.Post(() => cmdlet.WriteVerbose(message)),
            (status, percent) => _workers.Post(() => ShowProgress(status, percent)),
            _workers.Cancellation);
        _tester = new Tester(options, feedback);
    }

    /// <param name="submissions">The files and folders.</param>
    /// <param name="threadCount">How many are tested at once.</param>
    /// <param name="mayMoreFollow">Whether these are only the piped items that have come so far.</param>
    public void Test(IReadOnlyList<FileEntry> submissions, int threadCount, bool mayMoreFollow)
    {
        _areSeveral = submissions.Count > 1 || _cmdlet.MyInvocation.ExpectingInput;
        _total = mayMoreFollow ? null : submissions.Count;
        _workers.Run([.. submissions.Select(JobFor)], threadCount);
    }

    public void Dispose()
    {
        _tester.Dispose();
        _workers.Dispose();
    }

    private Func<Action> JobFor(FileEntry submission) => () =>
    {
        try
        {
            // An interpreter runs files, so a folder is an error for it.
            bool isFolder = _options.Interpreter is null && submission.Error is null && Directory.Exists(submission.Path);
            string path = isFolder ? submission.Path : submission.ExistingFile();
            object result = _options.IsQuick ? _tester.IsAccepted(path) : _tester.Grade(path);
            return () => Write(result);
        }
        catch (BufferInputException error)
        {
            return () => _cmdlet.Report(error);
        }
    };

    private void Write(object result)
    {
        if (_areSeveral && result is SolutionResult)
        {
            // This type name selects the table, which has one row for each program.
            var row = PSObject.AsPSObject(result);
            row.TypeNames.Insert(0, "BufferManager.SolutionResult#Row");
            result = row;
        }

        _cmdlet.WriteObject(result);
    }

    private void ShowProgress(string status, int percent)
    {
        int done = _workers.Done;
        if (!_areSeveral)
        {
            _cmdlet.Progress.ShowIfDue(status, percent);
        }
        else if (_total is { } total)
        {
            _cmdlet.Progress.ShowIfDue($"{done} of {Wording.Count(total, "submission")} done. {status}", 100 * done / total);
        }
        else
        {
            _cmdlet.Progress.ShowIfDue($"{Wording.Count(done, "submission")} done. {status}", percent: -1);
        }
    }
}
