using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>
/// Checks the commas in text that is given for a numeric parameter. PowerShell ignores them all, so it would read
/// the list '2,3' as 23 and the fraction '0,1' as 1. Only thousands separators, as in '1,000', are accepted.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NumberAttribute : ArgumentTransformationAttribute
{
    private const string WithSeparators = @"\A\s*[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(?![0-9])[^,]*\z";

    /// <summary>An attribute cannot write a warning, so it leaves one here for the cmdlet that gets the array.</summary>
    private static ConditionalWeakTable<object, string>? s_warnings;

    /// <summary>Whether the parameter is an array of integers.</summary>
    public bool IsList { get; init; }

    /// <summary>Warns if the list came from text such as '128,256', which can be one number or two.</summary>
    public static void WarnIfAmbiguous(Cmdlet cmdlet, int[]? list)
    {
        if (list is not null && s_warnings is { } warnings && warnings.TryGetValue(list, out string? warning))
        {
            cmdlet.WriteWarning(warning);
        }
    }

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        Values.Unwrap(inputData) is null or ValueType ? inputData : Check(inputData);

    private static bool HasComma(object? value) => Values.Unwrap(value) is string text && text.Contains(',');

    private object Check(object input)
    {
        string? ambiguous = null;
        IEnumerable<object?> items = Values.Unwrap(input) is System.Collections.IList list ? list.Cast<object?>() : [input];
        foreach (string text in items.Where(HasComma).Select(Values.Text).OfType<string>())
        {
            if (!Regex.IsMatch(text, WithSeparators))
            {
                string advice = IsList
                    ? "To pass a list, leave out the quotes, as in 2, 3, or split the text, as in ('2,3' -split ',')."
                    : "This parameter takes one number, not a list. The decimal separator is a point.";
                throw new ArgumentTransformationMetadataException($"The text {Wording.Quote(text)} is not a number. {advice}");
            }

            // No item of a list would be written with a leading zero, as in '1,024'.
            if (IsList && !text.Contains(",0"))
            {
                ambiguous ??= text;
            }
        }

        if (ambiguous is null)
        {
            return input;
        }

        int[] numbers = LanguagePrimitives.ConvertTo<int[]>(input);
        LazyInitializer.EnsureInitialized(ref s_warnings)!.Add(
            numbers,
            $"The text {Wording.Quote(ambiguous)} is read as one number, {ambiguous.Replace(",", "").Trim()}. "
            + "To pass a list, leave out the quotes.");
        return numbers;
    }
}
