using System.Runtime.CompilerServices;
using BufferManager.Compression;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>
/// One source of rows: a file, piped text or piped objects. A subclass says what its rows mean.
/// The first fault ends it with a <see cref="BufferInputException"/>.
/// </summary>
/// <param name="source">Where its text is from; null for piped objects.</param>
internal abstract class Table(TextSource? source) : IDisposable
{
    /// <summary>A small compressed file can hold blank lines without end.</summary>
    private const long MaxBytesWithNoData = 256 << 20;

    private TableReader? _reader;
    private Row? _objectRow;
    private long _bytesWithNoData;

    public TextSource? Source => source;

    public Place Place => source is null ? Place.Row(0) : new Place(source.Path);

    /// <summary>The error id for a line or an object that cannot be a row.</summary>
    public abstract string InvalidId { get; }

    /// <summary>How many rows have held data, wanted or not.</summary>
    protected abstract long DataRows { get; }

    private TableReader Reader => _reader ??= new TableReader(this, source!);

    /// <summary>Reads a whole file, which may be compressed.</summary>
    public void Read(Stream content) => Decompression.ReadText(content, Read, () => Place with { Line = Reader.LineNumber });

    [MethodImpl(Jit.Hot)]
    public void Read(TextPiece piece)
    {
        long dataRows = DataRows;
        TableReader reader = Reader;
        reader.Feed(piece);
        while (reader.TryRead())
        {
            Add(reader.Row);
        }

        _bytesWithNoData = DataRows > dataRows ? 0 : _bytesWithNoData + piece.Length;
        if (_bytesWithNoData > MaxBytesWithNoData)
        {
            throw Empty(Place with { Line = reader.LineNumber }, $" in the {MaxBytesWithNoData >> 20} MiB up to here");
        }
    }

    /// <summary>Reads the values of a piped object, in the order of the names given to <see cref="BeginObjects"/>.</summary>
    public void ReadObject(string?[] values)
    {
        _objectRow ??= new Row(source: null);
        _objectRow.Number++;
        _objectRow.Set(values);
        if (!_objectRow.IsEmpty)
        {
            Add(_objectRow);
        }
    }

    /// <summary>Takes the names of piped objects' properties as the header, and says which columns it needs.</summary>
    public abstract IEnumerable<int> BeginObjects(string[] names);

    /// <summary>Says how the lines are laid out, by the first of them. It is called once, before any row.</summary>
    public abstract Layout BeginLines(FirstLines lines);

    /// <summary>How many of these headings it knows, or 0 if they are no header of its kind.</summary>
    /// <param name="names">The fields of a line.</param>
    /// <param name="isComment">Whether the line began with #, where a known word may be mere prose.</param>
    public abstract int CountKnownHeadings(string[] names, bool isComment);

    /// <summary>The error for input with no data.</summary>
    public abstract BufferInputException Empty(Place place, string detail = "");

    public virtual void Dispose()
    {
    }

    /// <summary>Takes a row that is not empty.</summary>
    protected abstract void Add(Row row);
}
