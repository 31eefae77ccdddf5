using System.Runtime.CompilerServices;
using BufferManager.Compression;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>What a table needs from piped objects.</summary>
/// <param name="Fields">The properties that it reads, by their position in the first object.</param>
/// <param name="WouldRead">Whether it would have read another property, if the first object had had it.</param>
internal sealed record ObjectPlan(int[] Fields, Func<string, bool> WouldRead);

/// <summary>
/// One source of rows: a file, piped text or piped objects. A subclass works out the columns, and then takes the rows.
/// The first fault ends it with a <see cref="BufferInputException"/>. For piped objects, the source is null.
/// </summary>
internal abstract class Table(TextSource? source, string invalidId, Action<string> warn, bool mayBeHexadecimal = false)
{
    public const string NoValueWarning = "this row has no value in any column that is read. It and others like it are skipped.";

    // A small compressed file can hold blank lines without end.
    private const long MaxBytesWithNoData = 256 << 20;
    private const long MaxLinesWithNoData = 10_000_000;

    private readonly HashSet<string> _warnings = [];
    private readonly Row _objectRow = new(source: null);
    private long _bytesWithNoData;
    private long _linesWithNoData;

    public Place Place => source is null ? Place.Row(0) : new Place(source.Path);

    /// <summary>The error id for a line or an object that cannot be a row.</summary>
    protected string InvalidId => invalidId;

    protected Action<string> Warn => warn;

    private TableReader Reader => field ??= new TableReader(source!, invalidId, mayBeHexadecimal, WarnOnce);

    /// <summary>Reads a whole file, which may be compressed.</summary>
    public void Read(Stream content) => Decompression.ReadText(content, Read, () => Place with { Line = Reader.LineNumber });

    [MethodImpl(Jit.Hot)]
    public void Read(TextPiece piece)
    {
        TableReader reader = Reader;
        reader.Feed(piece);
        long firstLine = reader.LineNumber;
        if (reader.ReadFirstLines() is { } first)
        {
            bool hasContent = first.Lines.Any(static line => line.Kind == LineKind.Content);
            (Layout layout, Func<Row, Legibility> legibilityOf) = hasContent ? BeginLines(first) : throw Empty(Place);
            reader.Begin(layout, legibilityOf);
        }

        bool hadData = false;
        while (reader.TryRead())
        {
            hadData |= Add(reader.Row);
        }

        _bytesWithNoData = hadData ? 0 : _bytesWithNoData + piece.Length;
        _linesWithNoData = hadData ? 0 : _linesWithNoData + reader.LineNumber - firstLine;
        if (_bytesWithNoData > MaxBytesWithNoData || _linesWithNoData > MaxLinesWithNoData)
        {
            string limit = $"{Wording.Number(MaxLinesWithNoData)} lines or {MaxBytesWithNoData >> 20} MiB";
            throw Empty(Place with { Line = reader.LineNumber }, $" in the {limit} up to here");
        }
    }

    /// <summary>Takes the names of the first piped object's properties as the header.</summary>
    public abstract ObjectPlan BeginObjects(string[] names);

    /// <summary>Reads the values of a piped object, in the order of the names given to <see cref="BeginObjects"/>.</summary>
    public void ReadObject(string?[] values)
    {
        _objectRow.Number++;
        _objectRow.Set(values);
        if (!_objectRow.IsEmpty)
        {
            Add(_objectRow);
        }
    }

    /// <summary>How many of these headings it knows, or 0 if they are not a header of its kind.</summary>
    /// <param name="names">The fields of a line.</param>
    /// <param name="isComment">Whether the line is a comment, where a known word may be ordinary prose.</param>
    public abstract int CountKnownHeadings(string[] names, bool isComment);

    /// <summary>Works out the layout from the first lines, and says how to tell how much of a line can be read.</summary>
    protected abstract (Layout, Func<Row, Legibility>) BeginLines(FirstLines lines);

    /// <summary>Takes a row that is not empty, and says whether it held data.</summary>
    protected abstract bool Add(Row row);

    /// <summary>The error for input with no data.</summary>
    protected abstract BufferInputException Empty(Place place, string detail = "");

    /// <summary>Warns about the first row that has this oddity.</summary>
    protected void WarnOnce(Row row, string message)
    {
        if (_warnings.Add(message))
        {
            warn($"{row.Place}: {message}");
        }
    }
}
