namespace BufferManager.Commands;

/// <summary>
/// Turns the objects of Import-Csv back into lines, for a table that has to be judged as its file would be.
/// </summary>
internal sealed class CsvLines(string[] names)
{
    /// <summary>Import-Csv calls an empty heading H1, H2 and so on.</summary>
    public string[] Headings { get; } = [.. names.Select(static (name, index) => name == $"H{index + 1}" ? "" : name)];

    public string Header => Join(Headings);

    public IEnumerable<string> ValuesOf(PSObject row) => names.Select(name => Values.Text(Values.Get(row, name)) ?? "");

    public string LineOf(PSObject row) => Join(ValuesOf(row));

    /// <summary>A single field is a whole line that Import-Csv did not split.</summary>
    private string Join(IEnumerable<string> fields) =>
        names.Length == 1 ? fields.Single() : string.Join(",", fields.Select(Quote));

    private static string Quote(string field) =>
        field.IndexOfAny([',', '"', '\r', '\n']) < 0 ? field : $"\"{field.Replace("\"", "\"\"")}\"";
}
