using BufferManager.Tables;

namespace BufferManager.Commands;

/// <summary>
/// Turns the objects of Import-Csv back into lines, for a table that has to be read as its file would be.
/// </summary>
internal sealed class CsvLines(string[] names) : IObjectFeed
{
    private StringText? _text;

    // Which columns are read is not known before the first lines are examined, so all count.
    public ObjectColumns Columns { get; } = new(names, new ObjectPlan([.. Enumerable.Range(0, names.Length)], static _ => true));

    /// <summary>Import-Csv calls an empty heading H1, H2 and so on.</summary>
    public string[] Headings { get; } = [.. names.Select(static (name, index) => name == $"H{index + 1}" ? "" : name)];

    public void Add(PSObject row, Table table)
    {
        if (_text is null)
        {
            _text = new StringText(table.Read);
            _text.AddLines(Join(Headings));
        }

        _text.AddLines(Join(Columns.ValuesOf(row).Select(static value => value ?? "")));
    }

    public void End() => _text!.End();

    /// <summary>A single field is a whole line that Import-Csv did not split.</summary>
    private string Join(IEnumerable<string> fields) =>
        names.Length == 1 ? fields.Single() : string.Join(",", fields.Select(Quote));

    private static string Quote(string field) =>
        field.IndexOfAny([',', '"', '\r', '\n']) < 0 ? field : $"\"{field.Replace("\"", "\"\"")}\"";
}
