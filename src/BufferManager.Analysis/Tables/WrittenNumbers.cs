using System.Globalization;
using System.Text.RegularExpressions;

namespace BufferManager.Tables;

/// <summary>Whole numbers as spreadsheets and data frames write them. A form that could stand for two numbers is not read.</summary>
internal static class WrittenNumbers
{
    private static readonly Regex Number =
        new(@"^[-+]?([0-9]+([.,' \u00A0\u202F][0-9]+)*\.?|\.[0-9]+)([eE][-+]?[0-9]+)?$");
    private static readonly Regex Grouped =
        new(@"^[1-9][0-9]{0,2}(?<mark>[.,' \u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*$");
    private static readonly Regex Pointed =
        new(@"^(?<whole>[0-9]+)([.,](?<fraction>[0-9]+))?([eE]\+?(?<exponent>[0-9]{1,2}))?$");

    private static readonly Regex NumberLike =
        new(@"^(#[A-Z#][^a-z]*|""?[-+.]?[0-9]((?![0-9]*[g-zG-Z][A-Za-z]{3,}$)[^\s/:-]*|[0-9\s.,;|]*))$");

    public static bool IsNumber(string text) => Number.IsMatch(text) || TryPrefixed(text, out _);

    /// <summary>Whether it is a number or a damaged one, such as 12x, 10;2 or #N/A. A date, a time or 4KBlocks is not.</summary>
    public static bool IsNumberLike(string text) => NumberLike.IsMatch(text);

    /// <summary>With or without 0x.</summary>
    public static bool TryHexadecimal(string text, out ulong value) =>
        ulong.TryParse(WithoutPrefix(text), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out value);

    public static string WithoutPrefix(string text) => text is ['0', 'x' or 'X', ..] ? text.Substring(2) : text;

    /// <summary>A data frame writes 28 as 28.0.</summary>
    public static string WithoutZeroFraction(string text)
    {
        string trimmed = text.TrimEnd('0');
        return trimmed is [_, .., '.' or ','] ? trimmed.Substring(0, trimmed.Length - 1) : text;
    }

    /// <summary>If commas separate the fields, a comma in a number is not a decimal point, so it groups thousands.</summary>
    public static bool TryWhole(string text, bool commaIsNoPoint, out ulong value)
    {
        // A data frame writes every number so, and this spares it the regular expressions.
        string whole = text.EndsWith(".0", StringComparison.Ordinal) ? text.Substring(0, text.Length - 2) : text;
        return TryDigits(whole, out value) || TryPrefixed(text, out value)
            || TryDigits(Digits(text, commaIsNoPoint), out value);
    }

    /// <summary>What to add to an error about this text, if it is a number that cannot be trusted.</summary>
    public static string WhyNot(string text)
    {
        if (Digits(text, commaIsNoPoint: false) is not null || TryHexadecimal(text, out _))
        {
            return "";
        }

        if (Grouped.IsMatch(text))
        {
            return ". Its mark could be a decimal point or group thousands; export the numbers with none";
        }

        bool lacksDigits = Pointed.Match(text) is { Success: true } match && Shift(match) > 0;
        return lacksDigits ? ". It may have been rounded by a spreadsheet; export the column with all its digits" : "";
    }

    private static bool TryPrefixed(string text, out ulong value) =>
        TryHexadecimal(text is ['0', 'x' or 'X', ..] ? text : "", out value);

    private static bool TryDigits(string? text, out ulong value) =>
        ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);

    private static string? Digits(string text, bool commaIsNoPoint)
    {
        if (Grouped.Match(text) is { Success: true } grouped)
        {
            string mark = grouped.Groups["mark"].Value;
            string digits = text.Replace(mark, "");
            bool mayBePoint = text.Length - digits.Length == 1 && (mark == "." || (mark == "," && !commaIsNoPoint));
            return mayBePoint ? null : digits;
        }

        if (Pointed.Match(text) is not { Success: true } match)
        {
            return null;
        }

        string all = match.Groups["whole"].Value + match.Groups["fraction"].Value;
        int shift = Shift(match);
        if (shift <= 0)
        {
            return all.TrimEnd('0').Length <= all.Length + shift ? all.Substring(0, all.Length + shift) : null;
        }

        // The last digits were not written. R, C and Python round to six digits, which is exact below a million.
        // A spreadsheet's form 0.00E+00 rounds to three, so it is never trusted.
        return all.Length + shift <= 6 && match.Groups["fraction"].Length != 2 ? all + new string('0', shift) : null;
    }

    /// <summary>The power of ten of the last digit written.</summary>
    private static int Shift(Match number) =>
        int.Parse("0" + number.Groups["exponent"].Value, CultureInfo.InvariantCulture) - number.Groups["fraction"].Length;
}
