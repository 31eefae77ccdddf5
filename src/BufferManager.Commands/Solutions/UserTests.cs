using BufferManager.Contest;
using BufferManager.Messages;
using BufferManager.TestSets;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Reads the tests of -TestPath, and warns about those that would mislead.</summary>
internal sealed class UserTests(BufferCmdlet cmdlet)
{
    private static readonly string[] AnswerExtensions = [".ans", ".out", ".ANS", ".OUT"];

    /// <summary>The first invalid file throws, unless it is in a subfolder.</summary>
    public SolutionTest[] Read(string[] paths) =>
        [.. paths.SelectMany(path => FilePaths.ResolveItemOrPattern(cmdlet.SessionState.Path, path)).SelectMany(ReadItem)];

    private List<SolutionTest> ReadItem(FileEntry item)
    {
        if (item.Error is not null || !Directory.Exists(item.Path))
        {
            return [ReadFile(new TestInput(item, Path.GetFileName(item.Path)))];
        }

        List<SolutionTest> tests = [];
        foreach (TestInput input in TestFolder.Inputs(cmdlet, item.Path))
        {
            try
            {
                tests.Add(ReadFile(input));
            }
            catch (BufferInputException exception) when (input.IsInSubfolder)
            {
                cmdlet.WriteWarning($"The test '{Wording.Escape(input.Name)}' is skipped. {exception.Message}");
            }
        }

        if (tests.Count == 0)
        {
            throw ErrorRecords.BadPath(
                ErrorIds.PathNotFound, item.Path, "the folder has no *.in files that can be used. Use a wildcard for other names.");
        }

        return tests;
    }

    private SolutionTest ReadFile(TestInput input)
    {
        string path = input.File.Path;
        using var content = new InputFile(input.File, cmdlet.Progress.NoteAndShow, cmdlet.Cancellation);
        IEnumerable<BufferRequest> cases = BufferInput.Parse(path, StreamText.Pieces(content), onError: null, cmdlet.WriteWarning);
        var test = new SolutionTest(input.Name, WarningOfLimits(cases, path), content.KnownLength);
        CheckAnswerFiles(path, test);
        return test;
    }

    /// <summary>Passes the cases on, and warns at the first one that is larger than the contest allows.</summary>
    private IEnumerable<BufferRequest> WarningOfLimits(IEnumerable<BufferRequest> cases, string path)
    {
        bool hasWarned = false;
        foreach (BufferRequest request in cases)
        {
            bool isOutside = request.BufferCount > ContestFormat.MaxBufferCount || request.BlockCount > ContestFormat.MaxBlockCount;
            if (isOutside && !hasWarned)
            {
                hasWarned = true;
                cmdlet.WriteWarning(
                    $"Case {request.Case} of '{Wording.Escape(path)}' is outside the contest's limits, so a correct program may fail it. "
                    + $"It has N = {Wording.Number(request.BufferCount)} and K = {Wording.Number(request.BlockCount)}, "
                    + $"but the limits are {Wording.Number(ContestFormat.MaxBufferCount)} "
                    + $"and {Wording.Number(ContestFormat.MaxBlockCount)}.");
            }

            yield return request;
        }
    }

    private void CheckAnswerFiles(string inputPath, SolutionTest test)
    {
        // Where case does not matter, two of these names are one file.
        IEnumerable<string> answerFiles = AnswerExtensions
            .Select(extension => Path.ChangeExtension(inputPath, extension))
            .Where(File.Exists)
            .Except([inputPath], StringComparer.OrdinalIgnoreCase);
        foreach (string path in answerFiles)
        {
            try
            {
                if (AnswerFile.FirstDifference(path, test.Answers) is { } difference)
                {
                    cmdlet.WriteWarning(
                        $"The answer file '{Wording.Escape(path)}' is wrong: {difference}. "
                        + "It is not used here, but a judge would reject correct programs.");
                }
            }
            catch (Exception exception) when (Files.IsError(exception))
            {
                cmdlet.WriteWarning($"The answer file '{Wording.Escape(path)}' was not checked: {Wording.Escape(exception.Message)}");
            }
        }
    }
}
