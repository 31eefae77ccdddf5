using System.Globalization;
using BufferManager.Maps;

namespace BufferManager.Commands;

/// <summary>Reads the forms in which New-BufferMap takes states.</summary>
internal static class StateArgument
{
    /// <summary>A number as it was typed. PowerShell keeps the text of a literal such as 0042 in its wrapper.</summary>
    public static string AsTyped(object number) =>
        (string)LanguagePrimitives.ConvertTo(number, typeof(string), CultureInfo.InvariantCulture);

    /// <summary>Adds state text. If it is refused and looks like a file's name, the error says how to read a file.</summary>
    public static void AppendText(StateText states, string text, CancellationToken cancellation)
    {
        try
        {
            states.Append(text, cancellation);
        }
        catch (BufferInputException error) when (MayBeFileName(text))
        {
            throw error.WithAdvice(
                "Text is taken as states. Read a contest file with Read-BufferInput, "
                + "or a file of states with Get-Content FILE | New-BufferMap.");
        }
    }

    /// <param name="states">Takes the states.</param>
    /// <param name="value">Text, a character, a digit, or a list of these.</param>
    /// <param name="isLoneArgument">Whether the value is all that was typed after -State, where a number is text.</param>
    /// <param name="cancellation">Stops the reading of long text.</param>
    public static void AppendTo(StateText states, object? value, bool isLoneArgument, CancellationToken cancellation)
    {
        switch (Values.Unwrap(value))
        {
            case string or char:
                AppendText(states, Values.Text(value)!, cancellation);
                break;
            case object number when Values.IsNumber(number):
                string text = AsTyped(value!);
                if (!isLoneArgument && text.Length != 1)
                {
                    throw new BufferInputException(
                        ErrorIds.InvalidState,
                        $"Found the number {text} as buffer {states.Count + 1}; expected one state, 0 to 9. "
                        + "Quote digits that are several buffers.");
                }

                states.Append(text, cancellation);
                break;
            case object when Values.AsList(value) is not null:
                foreach (PSObject? item in NestedLists.Flatten(value))
                {
                    AppendTo(states, item, isLoneArgument: false, cancellation);
                }

                break;
            default:
                BufferMap map = MapInput.From(value, isArgument: false, cancellation).Map;
                states.Append(map.State, cancellation);
                break;
        }
    }

    private static bool MayBeFileName(string text) =>
        text.IndexOfAny(['\r', '\n']) < 0 && (char.IsLetter(text[0]) || text.IndexOfAny(['.', '/', '\\']) >= 0);
}
