using BufferManager.Messages;
using BufferManager.TestSets;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Warns about the files of an earlier test set that would spoil the one that was just written.</summary>
internal static class LeftOverFiles
{
    public static IEnumerable<string> Warnings(OutputFolder folder, TestFiles[] written, IEnumerable<TestFiles> otherForm)
    {
        IEnumerable<string> otherInputs = otherForm.Select(static files => files.InputName);
        if (otherInputs.Except(written.Select(static files => files.InputName)).FirstOrDefault(folder.Has) is { } leftOver)
        {
            yield return $"The folder also has tests in the other input form, such as '{leftOver}'. Remove them before you use the set.";
        }

        string[] wrong = [.. written.SelectMany(files => WrongAnswerFiles(folder, files))];
        if (wrong.Length > 0)
        {
            string names = string.Join(", ", wrong.Select(static name => $"'{Wording.Escape(name)}'"));
            yield return $"These older answer files are wrong for the new inputs: {names}. Remove them before you use the set.";
        }
    }

    private static string[] WrongAnswerFiles(OutputFolder folder, TestFiles files)
    {
        try
        {
            return
            [
                .. from path in Directory.GetFiles(folder.Path)
                   let name = Path.GetFileName(path)
                   where name.StartsWith(files.Stem + ".", StringComparison.Ordinal)
                   where !name.EndsWith(TestFiles.InputExtension, StringComparison.OrdinalIgnoreCase)
                   where AnswerFile.HasOnlyNumbers(path) && AnswerFile.FirstDifference(path, files.Test.Answers) is not null
                   select name,
            ];
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            // A judge could not read such a file either, so it cannot mislead anyone.
            return [];
        }
    }
}
