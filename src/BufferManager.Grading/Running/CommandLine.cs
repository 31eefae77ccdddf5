using System.Text;

namespace BufferManager.Running;

/// <summary>Joins arguments by the rules that programs on Windows use to split them again.</summary>
internal static class CommandLine
{
    public static string Join(IEnumerable<string> arguments) => string.Join(" ", arguments.Select(Quote));

    public static string Quote(string argument)
    {
        var quoted = new StringBuilder("\"");
        int backslashes = 0;
        foreach (char character in argument)
        {
            // A quote needs a backslash before it, and the backslashes that are already there must be doubled.
            if (character == '"')
            {
                quoted.Append('\\', backslashes + 1);
            }

            quoted.Append(character);
            backslashes = character == '\\' ? backslashes + 1 : 0;
        }

        // Backslashes at the end are doubled too, because the closing quote follows them.
        return quoted.Append('\\', backslashes).Append('"').ToString();
    }
}
