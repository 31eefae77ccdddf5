using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Traces;

/// <summary>Says what each line of a trace is: nothing, the header, or a request.</summary>
internal sealed class TraceRows(string? path)
{
    private const string PipeObjects = "Pipe objects that have those two properties instead, as from Import-Csv and Select-Object, or put # before a title";

    /// <summary>A row that begins with a failed formula is a request gone wrong, not a comment.</summary>
    private static readonly Regex SpreadsheetError = new(@"^\s*#(N/A|NAME\?|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC)!)", RegexOptions.CultureInvariant);

    private bool _mayBeHeader = true;
    private string[]? _header;

    /// <summary>Set when the header names the columns. Otherwise each row shows its own.</summary>
    private char? _delimiter;
    private int _firstBlockField;
    private int _countField = 1;

    /// <summary>Whether a row that begins with two numbers and this between them is known to be that request.</summary>
    public bool IsPlainRow(char delimiter) =>
        !_mayBeHeader && _firstBlockField == 0 && _countField == 1 && (_delimiter is null || _delimiter == delimiter);

    public TraceRequest? Read(string line, long number)
    {
        char initial = line.FirstOrDefault(static character => !Characters.IsBlank(character));
        if ((initial == '#' && !SpreadsheetError.IsMatch(line)) || line.All(static character => Characters.IsBlank(character) || character is ',' or ';' or '"'))
        {
            return null;
        }

        // Excel's "sep=;" may stand above the header.
        if (_mayBeHeader && line.Length == "sep=;".Length && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        if ((_mayBeHeader || (_header is not null && !char.IsDigit(initial))) && ReadHeader(line, number))
        {
            return null;
        }

        List<(string Text, int Column)> fields = TraceFields.Split(line, _delimiter ?? TraceFields.DelimiterOfRow(line));
        (string first, int firstColumn) = _firstBlockField < fields.Count ? fields[_firstBlockField] : ("", line.Length + 1);
        (string count, int countColumn) = _countField < fields.Count ? fields[_countField] : ("", line.Length + 1);
        return TraceRequest.Parse(first, new Place(path, number, firstColumn), count, new Place(path, number, countColumn), ErrorIds.InvalidTraceLine);
    }

    private static int IndexOf(string[] names, string name) => Array.FindIndex(names, other => ColumnName.Matches(other, name));

    private bool ReadHeader(string line, long number)
    {
        char delimiter = TraceFields.DelimiterOfHeader(line);
        string[] names = [.. TraceFields.Split(line, delimiter).Select(static field => field.Text)];
        if (!_mayBeHeader)
        {
            // Files that were joined repeat their header.
            return names.SequenceEqual(_header!);
        }

        _mayBeHeader = false;
        int firstBlock = IndexOf(names, TraceRequest.StartBlockName);
        int count = IndexOf(names, TraceRequest.BlockCountName);
        string[] given = [.. names.Where(static name => name.Length > 0)];
        if (firstBlock >= 0 && count >= 0)
        {
            (_delimiter, _firstBlockField, _countField) = (delimiter, firstBlock, count);
        }
        else if (line.Any(static character => Characters.IsBinary(character)) || given.Length < 2 || !given.Take(2).All(static name => Characters.IsLetter(name[0])))
        {
            // A first row that is partly numbers is a bad request, not a header to skip in silence.
            return false;
        }
        else if (given.Length > 2 || firstBlock > 0 || count == 0)
        {
            throw new BufferInputException(
                ErrorIds.UnknownTraceHeader, new Place(path, number, 1), $"the header {Wording.Quote(line)}",
                $"it to name {TraceRequest.StartBlockName} and {TraceRequest.BlockCountName}. {PipeObjects}");
        }

        _header = names;
        return true;
    }
}
