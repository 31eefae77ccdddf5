using System.Collections;
using System.Data;
using BufferManager.Messages;
using BufferManager.Postgres;
using BufferManager.Text;
using BufferManager.Traces;

namespace BufferManager.Commands;

/// <summary>Reads the columns of piped rows: objects, dictionaries or DataRows.</summary>
internal static class Rows
{
    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    /// <summary>The rows in one input, which may be a whole table or list, as ConvertFrom-Json gives in Windows PowerShell.</summary>
    public static IEnumerable<PSObject> In(PSObject input) => input.BaseObject switch
    {
        DataTable table => table.Rows.Cast<object>().Select(PSObject.AsPSObject),
        _ => Values.AsList(input)?.OfType<object>().Select(PSObject.AsPSObject) ?? [input],
    };

    /// <summary>The column's value as text, or null for NULL.</summary>
    public static string? Column(PSObject row, string name, Place place)
    {
        if (Values.TryGet(row, name, out object? value))
        {
            return Values.Text(value);
        }

        string[] names = NamesOf(row);
        return Array.Find(names, other => ColumnName.Matches(other, name)) is { } respelled
            ? Values.Text(Values.Get(row, respelled))
            : throw new BufferInputException(ErrorIds.MissingColumn, place, Describe(row, names), $"a column {name}{Hint(row, names)}");
    }

    public static string[] NamesOf(PSObject row) => row.BaseObject switch
    {
        IDictionary entries => [.. entries.Keys.Cast<object>().Select(static key => Values.Text(key) ?? "")],
        DataRow data => [.. data.Table.Columns.Cast<DataColumn>().Select(static column => column.ColumnName)],
        _ => [.. row.Properties.Select(static property => property.Name)],
    };

    private static string Describe(PSObject row, string[] names) => row.BaseObject is string text
        ? $"the text {Wording.Quote(text)}"
        : "the columns " + string.Join(", ", names.Take(12).Select(Wording.Quote)) + (names.Length > 12 ? ", ..." : "");

    private static string Hint(PSObject row, string[] names)
    {
        if (row.BaseObject is string or FileSystemInfo)
        {
            return ". Read a file of rows with Import-Csv";
        }

        if (Hints.For(row) is (_, string advice) && !Array.Exists(names, static name => ColumnName.Matches(name, PgBufferCache.BufferId) || ColumnName.Matches(name, TraceRequest.StartBlockName)))
        {
            return ". " + advice;
        }

        int index = names.Length == 1 ? names[0].IndexOfAny(Delimiters) : -1;
        return index < 0
            ? ""
            : $". The file seems to be split on the wrong delimiter; try Import-Csv -Delimiter {(names[0][index] == '\t' ? "\"`t\"" : $"'{names[0][index]}'")}";
    }
}
