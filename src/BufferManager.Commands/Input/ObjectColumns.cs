using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Commands;

/// <summary>
/// Lines up the properties of piped objects under those of the first. It is an error if an object lacks a property that is
/// read, or has a value in a new one that would have been read.
/// </summary>
/// <param name="names">The properties of the first object.</param>
/// <param name="plan">Which properties the table needs.</param>
internal sealed class ObjectColumns(string[] names, ObjectPlan plan)
{
    private readonly bool[] _isRead = [.. Enumerable.Range(0, names.Length).Select(plan.Fields.Contains)];
    private long _count;

    /// <summary>The object that was listed last, with its values if it is like the first. Listing is the slowest step.</summary>
    private (PSObject? Row, string?[]? Values) _listed;

    /// <summary>Whether the object has exactly the properties of the first one.</summary>
    public bool IsLikeFirst(PSObject row)
    {
        _listed = (row, ReadInOrder(row));
        return _listed.Values is not null;
    }

    /// <summary>The values as text. Those that are not read are left out, unless they are all that the object has.</summary>
    public string?[] ValuesOf(PSObject row)
    {
        _count++;
        string?[] values = (ReferenceEquals(row, _listed.Row) ? _listed.Values : ReadInOrder(row)) ?? ReadByName(row);
        _listed = default;
        return Array.TrueForAll(values, string.IsNullOrWhiteSpace) ? Rows.Texts(row, names) : values;
    }

    /// <summary>The usual case, in one pass. Returns null unless the properties are exactly those of the first object.</summary>
    [MethodImpl(Jit.Hot)]
    private string?[]? ReadInOrder(PSObject row)
    {
        if (row.BaseObject is not PSCustomObject)
        {
            return null;
        }

        string?[] values = new string?[names.Length];
        int field = 0;
        foreach (PSPropertyInfo property in row.Properties)
        {
            if (field == names.Length || property.Name != names[field])
            {
                return null;
            }

            values[field] = _isRead[field] ? Values.Text(property.Value) : null;
            field++;
        }

        return field == names.Length ? values : null;
    }

    private string?[] ReadByName(PSObject row)
    {
        string[] own = Rows.NamesOf(row);
        bool IsNewAndWanted(string name) =>
            ColumnName.IndexIn(names, name) < 0 && plan.WouldRead(name) && !string.IsNullOrWhiteSpace(Values.GetText(row, name));

        bool isLikeFirst = own.SequenceEqual(names);
        if (!isLikeFirst && Array.Find(own, IsNewAndWanted) is { } added)
        {
            throw new BufferInputException(
                ErrorIds.MissingColumn, Place.Row(_count), $"the column {Wording.Quote(added)}", "it in row 1 too");
        }

        string OwnName(string name) => isLikeFirst ? name : own[ColumnName.Require(own, name, Place.Row(_count), "")];
        return [.. names.Select((name, field) => _isRead[field] ? Values.GetText(row, OwnName(name)) : null)];
    }
}
