using BufferManager.Tables;

namespace BufferManager.Commands;

/// <summary>Gives piped objects to a table as rows. The first one's properties are the header.</summary>
internal sealed class ObjectRows(Table table)
{
    private readonly Row _row = new(source: null);
    private string[]? _names;
    private int[] _needed = [];
    private string?[] _values = [];

    public void Add(PSObject item)
    {
        _row.Number++;
        if (_names is null)
        {
            Begin(item);
        }

        foreach (int field in _needed)
        {
            _values[field] = field < _names!.Length ? Rows.Column(item, _names[field], _row.Place) : null;
        }

        _row.Set(_values);
        if (!_row.IsEmpty)
        {
            table.Add(_row);
        }
    }

    private void Begin(PSObject item)
    {
        _names = Rows.NamesOf(item);
        try
        {
            _needed = [.. table.Begin(_names, _row.Place)];
        }
        catch (BufferInputException missing) when (table.Recognise(_names, isComment: false) == 0 && Hints.For(item) is var (kind, advice))
        {
            throw new BufferInputException(missing.ErrorId, _row.Place, kind, $"a row of another kind. {advice}");
        }

        _values = new string?[Math.Max(_names.Length, _needed.Max() + 1)];
    }
}
