using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Commands;

/// <summary>Gives piped objects to a table.</summary>
internal interface IObjectFeed
{
    ObjectColumns? Columns { get; }

    void Add(PSObject row, Table table);

    void End();
}

/// <summary>Gives piped objects to a table as rows. The first one's properties are the header.</summary>
internal sealed class ObjectRows : IObjectFeed
{
    public ObjectColumns? Columns { get; private set; }

    public void Add(PSObject row, Table table)
    {
        Columns ??= Begin(row, table);
        table.ReadObject(Columns.ValuesOf(row));
    }

    public void End()
    {
    }

    private static ObjectColumns Begin(PSObject first, Table table)
    {
        string[] names = Rows.NamesOf(first);
        try
        {
            return new ObjectColumns(names, table.BeginObjects(names));
        }
        catch (BufferInputException error)
            when (table.CountKnownHeadings(names, isComment: false) == 0 && Hints.For(first) is { } hint)
        {
            throw new BufferInputException(error.ErrorId, Place.Row(1), hint.Kind, $"a row of another kind. {hint.Advice}");
        }
    }
}
