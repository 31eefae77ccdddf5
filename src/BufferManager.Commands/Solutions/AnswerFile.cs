using System.Globalization;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Reads a file of answers that lies beside a test. As for a judge, any white space may separate the answers.</summary>
internal static class AnswerFile
{
    /// <summary>Describes the first difference from our answers, or returns null if there is none.</summary>
    public static string? FirstDifference(string path, IReadOnlyList<int> answers)
    {
        int count = 0;
        foreach (string word in Words(path))
        {
            if (count == answers.Count)
            {
                return $"it has more text after the answer to case {count}, which is the last one";
            }

            string answer = answers[count].ToString(CultureInfo.InvariantCulture);
            count++;
            if (word != answer)
            {
                return $"it has {Wording.Quote(word)} for case {count}, but the answer is {answer}";
            }
        }

        return count < answers.Count ? $"it has no answer for case {count + 1}" : null;
    }

    /// <summary>Tells a file of answers from another file with the same stem, such as the description of a test.</summary>
    public static bool HasOnlyNumbers(string path) => Words(path).Any() && Words(path).All(static word => word.All(char.IsDigit));

    private static IEnumerable<string> Words(string path)
    {
        using var reader = new StreamReader(Files.OpenUnlessEmpty(path));
        while (reader.ReadLine() is { } line)
        {
            foreach (string word in line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            {
                yield return word;
            }
        }
    }
}
