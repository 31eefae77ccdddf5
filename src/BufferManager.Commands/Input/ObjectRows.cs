using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Commands;

/// <summary>Gives piped objects to a table as rows. The first one's properties are the header.</summary>
internal sealed class ObjectRows(CancellationToken cancellation)
{
    private string[] _names = [];
    private int[] _neededFields = [];
    private string?[] _values = [];
    private long _count;

    /// <summary>Adds an object, or all those of a list.</summary>
    public void Add(PSObject input, Table table)
    {
        foreach (PSObject item in Rows.In(input))
        {
            cancellation.ThrowIfCancellationRequested();
            if (++_count == 1)
            {
                Begin(item, table);
            }

            foreach (int field in _neededFields)
            {
                _values[field] = field < _names.Length ? Rows.Column(item, _names[field], Place.Row(_count)) : null;
            }

            table.ReadObject(_values);
        }
    }

    private void Begin(PSObject item, Table table)
    {
        _names = Rows.NamesOf(item);
        try
        {
            _neededFields = [.. table.BeginObjects(_names)];
        }
        catch (BufferInputException error)
            when (table.CountKnownHeadings(_names, isComment: false) == 0 && Hints.For(item) is { } hint)
        {
            throw new BufferInputException(error.ErrorId, Place.Row(1), hint.Kind, $"a row of another kind. {hint.Advice}");
        }

        _values = new string?[Math.Max(_names.Length, _neededFields.Max() + 1)];
    }
}
