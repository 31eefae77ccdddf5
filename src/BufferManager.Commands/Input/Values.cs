using System.Collections;
using System.Globalization;

namespace BufferManager.Commands;

/// <summary>Looks inside what the pipeline hands over, in the same way in every culture.</summary>
internal static class Values
{
    public static object? Unwrap(object? value) => value is PSObject wrapper ? wrapper.BaseObject : value;

    /// <summary>The items of an array, of any other list, or of an enumerator such as $input; else null.</summary>
    public static IEnumerable<object?>? AsList(object? value) => Unwrap(value) switch
    {
        string or PSCustomObject or IDictionary => null,
        IEnumerable items => items.Cast<object?>(),
        IEnumerator items => RestOf(items),
        _ => null,
    };

    public static bool IsNumber(object? value) =>
        value is sbyte or byte or short or ushort or int or uint or long or ulong
            or float or double or decimal or System.Numerics.BigInteger;

    /// <summary>The value as text; null for null and for a database's NULL.</summary>
    public static string? Text(object? value) =>
        Unwrap(value) is { } plain and not DBNull ? Convert.ToString(plain, CultureInfo.InvariantCulture) : null;

    /// <summary>The value as a whole number of at least <paramref name="least"/>, be it a number or its text.</summary>
    public static int? Whole(object? value, int least) =>
        int.TryParse(Text(value), NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= least
            ? number
            : null;

    /// <summary>Gets a property, or a dictionary's entry, by a name in any letter case.</summary>
    public static bool TryGet(PSObject source, string name, out object? value)
    {
        if (source.BaseObject is IDictionary entries)
        {
            object? key = entries.Keys.Cast<object>()
                .FirstOrDefault(key => name.Equals(Text(key), StringComparison.OrdinalIgnoreCase));
            value = key is null ? null : entries[key];
            return key is not null;
        }

        PSPropertyInfo? property = source.Properties[name];
        value = property?.Value;
        return property is not null;
    }

    public static object? Get(PSObject source, string name) => TryGet(source, name, out object? value) ? value : null;

    public static string? GetText(PSObject source, string name) => Text(Get(source, name));

    private static IEnumerable<object?> RestOf(IEnumerator items)
    {
        while (items.MoveNext())
        {
            yield return items.Current;
        }
    }
}
