using System.Runtime.CompilerServices;
using BufferManager.Compression;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>Cuts the text of one source into rows for a <see cref="Table"/>. It keeps the first lines and one more, whatever the length.</summary>
internal sealed class TableReader(Table table, TextSource source)
{
    public const int MaxLineLength = 64 * 1024;

    /// <summary>A small compressed file can hold blank lines without end.</summary>
    public const long MaxBytesWithNoData = 256 << 20;

    private readonly Row _row = new(source);

    // A line that the end of a piece has cut, or that goes on in quotes.
    private readonly byte[] _pending = new byte[MaxLineLength + 1];
    private int _pendingLength;
    private FirstLines? _head = new(source);
    private Layout? _layout;
    private long _number = 1;
    private bool _afterReturn;
    private long _rows;
    private bool _hasData;
    private long _bytesWithNoData;

    // The text of a row whose quotes are still open.
    private TextLine? _open;

    /// <summary>Set after a row count, below which psql may print its timing.</summary>
    private bool _isAfterCount;

    private Place Source => new(source.Path);

    public static void Read(Stream content, Table table, string? path)
    {
        var reader = new TableReader(table, new TextSource(path));
        Decompression.Copy(content, reader.Read, () => new Place(path, reader._number));
    }

    public void Read(TextPiece piece)
    {
        _number += piece.LinesSkipped;
        Write(piece.Bytes, 0, piece.Length);
        if (piece.IsLast)
        {
            Finish();
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Write(byte[] text, int start, int end)
    {
        int whole = end;
        while (whole > start && text[whole - 1] is not ((byte)'\n' or (byte)'\r'))
        {
            whole--;
        }

        _hasData = false;
        for (int position = start; position < whole; position++)
        {
            if (text[position] == '\n' && _afterReturn)
            {
                _afterReturn = false;
                continue;
            }

            int lineEnd = _layout is { } layout && _pendingLength == 0 && _open is null && (uint)(text[position] - '0') <= 9
                ? _row.SplitPlain(text, position, layout.Delimiter)
                : -1;
            if (lineEnd >= 0 && lineEnd - position <= MaxLineLength)
            {
                _row.Number = _number++;
                _rows++;
                _hasData |= table.Add(_row);
                position = lineEnd;
            }
            else
            {
                position = TakeLine(text, position);
            }

            _afterReturn = text[position] == '\r';
        }

        Keep(text, whole, end);
        _afterReturn &= whole == end;
        if ((_bytesWithNoData = _hasData ? 0 : _bytesWithNoData + end - start) > MaxBytesWithNoData)
        {
            throw table.Empty(Source with { Line = _number }, $" in the {MaxBytesWithNoData >> 20} MiB up to here");
        }
    }

    private void Finish()
    {
        if (_pendingLength > 0)
        {
            Take(new TextLine(_pending, 0, _pendingLength, _number));
        }

        EndHead();
        if (_open is { } open)
        {
            throw Invalid(open.Number, "a quote that is never closed");
        }
    }

    /// <summary>Takes the line that ends next, and returns where that is.</summary>
    [MethodImpl(Jit.Hot)]
    private int TakeLine(byte[] text, int start)
    {
        int end = start;
        while (text[end] is not ((byte)'\n' or (byte)'\r'))
        {
            end++;
        }

        if (_pendingLength > 0 || end - start > MaxLineLength)
        {
            Keep(text, start, end);
            Take(new TextLine(_pending, 0, _pendingLength, _number));
        }
        else if (end > start)
        {
            Take(new TextLine(text, start, end, _number));
        }

        (_pendingLength, _number) = (0, _number + 1);
        return end;
    }

    private void Keep(byte[] text, int start, int end)
    {
        if (_pendingLength + end - start > MaxLineLength)
        {
            throw Invalid(_number, $"a line of over {Wording.Count(MaxLineLength, "byte")}");
        }

        Buffer.BlockCopy(text, start, _pending, _pendingLength, end - start);
        _pendingLength += end - start;
    }

    private void Take(TextLine line)
    {
        if (_open is { } open)
        {
            _open = null;
            byte[] joined = [.. open.Text, (byte)' ', .. line.Copy().Text];
            AddRow(joined.Length <= MaxLineLength ? new TextLine(joined, 0, joined.Length, open.Number) : throw Invalid(open.Number, "a quote that is never closed"));
            return;
        }

        LineKind kind = line.Kind;
        if (_head is not null && kind != LineKind.Nothing)
        {
            AddToHead(line, kind);
        }
        else if (kind == LineKind.RowCount)
        {
            CheckCount(line);
        }
        else if (kind == LineKind.Content)
        {
            AddRow(line);
        }
    }

    private void AddToHead(TextLine line, LineKind kind)
    {
        int binary = kind == LineKind.Comment ? -1 : Array.FindIndex(line.Text, line.Start, line.End - line.Start, static value => Characters.IsBinary(value));
        if (binary >= 0)
        {
            throw Invalid(line.Number, $"binary data ({Wording.Character(line.Text[binary])})");
        }

        _head!.Add(line, kind);
        if (_head.IsFull)
        {
            EndHead();
        }
    }

    private void EndHead()
    {
        if (_head is { } head && head.Lines.Any(static line => line.Kind == LineKind.Content))
        {
            (_head, _layout) = (null, table.Begin(head));
            foreach (TextLine line in head.Lines.Skip(_layout.Above))
            {
                Take(line);
            }
        }
        else if (_head is { IsFull: true })
        {
            throw table.Empty(Source);
        }
    }

    private void AddRow(TextLine line)
    {
        _row.Number = line.Number;
        _row.Split(line.Text, line.Start, line.End, _layout!.Delimiter);
        if (_row.HasOpenQuote && _layout.Names is not null)
        {
            _open = line.Copy();
        }
        else if (!_row.IsEmpty && !IsHeaderAgain() && !(_isAfterCount && _rows == 0 && line.Trimmed is [char initial, ..] && char.IsLetter(initial) && _row.Count == 1))
        {
            _rows++;
            _hasData |= table.Add(_row);
        }
    }

    /// <summary>Files that were joined repeat their header.</summary>
    private bool IsHeaderAgain()
    {
        if (_layout!.Names is not { } names || _row.Count != names.Length)
        {
            return false;
        }

        for (int field = 0; field < names.Length; field++)
        {
            if (_row.IsDigits(field) || _row.Text(field) != names[field])
            {
                return false;
            }
        }

        return true;
    }

    private void CheckCount(TextLine line)
    {
        if (line.DeclaredRows != _rows)
        {
            throw new BufferInputException(
                ErrorIds.RowCountMismatch, Source with { Line = line.Number }, Wording.Count(_rows, "row"), $"the {Wording.Number(line.DeclaredRows)} that this line declares");
        }

        (_rows, _isAfterCount) = (0, true);
    }

    private BufferInputException Invalid(long line, string found) => new(table.InvalidId, Source with { Line = line, Column = 1 }, found, "rows of text");
}
