using System.Runtime.CompilerServices;
using System.Text;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Traces;

/// <summary>Reads a trace file, plain or gzip, and hands on each request. The first fault ends it with an exception.</summary>
internal sealed class TraceParser : ITextSink
{
    private const int MaxLineLength = 64 * 1024;

    /// <summary>So many digits cannot overflow, even with a count added.</summary>
    private const int SafeDigits = 18;

    private readonly string? _path;
    private readonly Action<TraceRequest> _serve;
    private readonly TraceRows _rows;
    private readonly byte[] _line = new byte[MaxLineLength];
    private int _length;
    private long _number = 1;
    private bool _afterReturn;

    private TraceParser(string? path, Action<TraceRequest> serve) => (_path, _serve, _rows) = (path, serve, new TraceRows(path));

    public bool HasStopped => false;

    public static void Read(Stream content, string? path, Action<TraceRequest> serve)
    {
        var parser = new TraceParser(path, serve);
        try
        {
            using Stream text = GzipInput.OpenIfCompressed(content);
            StreamText.Copy(text, parser);
        }
        catch (InvalidDataException)
        {
            throw new BufferInputException(
                ErrorIds.DamagedGzip, new Place(path, parser._number), "gzip data that is cut off or damaged", "a whole gzip file");
        }

        parser.EndLine();
    }

    public void NoteWideEncoding()
    {
    }

    [MethodImpl(Jit.Hot)]
    public void Write(byte[] text, int start, int end)
    {
        for (int position = start; position < end; position++)
        {
            byte value = text[position];
            if (value is not ((byte)'\n' or (byte)'\r'))
            {
                if (_length == MaxLineLength)
                {
                    throw new BufferInputException(
                        ErrorIds.InvalidTraceLine, new Place(_path, _number, 1), $"a line of over {Wording.Count(MaxLineLength, "byte")}", "a first block and a count");
                }

                _line[_length++] = value;
            }
            else if (value == '\r' || !_afterReturn)
            {
                EndLine();
            }

            _afterReturn = value == '\r';
        }
    }

    [MethodImpl(Jit.Hot)]
    private void EndLine()
    {
        if ((ReadPlainRow() ?? _rows.Read(DecodeLine(), _number)) is { } request)
        {
            _serve(request);
        }

        _length = 0;
        _number++;
    }

    /// <summary>The fast path: digits, one delimiter, digits, then the end or that delimiter again.</summary>
    [MethodImpl(Jit.Inline)]
    private TraceRequest? ReadPlainRow()
    {
        int position = 0;
        ulong firstBlock = ReadDigits(ref position);
        if (position == 0 || position == _length || (char)_line[position++] is not ((' ' or '\t' or ',' or ';') and char delimiter))
        {
            return null;
        }

        ulong count = ReadDigits(ref position);
        return count is > 0 and <= TraceRequest.MaxCount && (position == _length || _line[position] == delimiter) && _rows.IsPlainRow(delimiter)
            ? new TraceRequest(firstBlock, (int)count)
            : null;
    }

    [MethodImpl(Jit.Inline)]
    private ulong ReadDigits(ref int position)
    {
        ulong value = 0;
        for (int end = Math.Min(_length, position + SafeDigits); position < end && (uint)(_line[position] - '0') <= 9; position++)
        {
            value = (value * 10) + (uint)(_line[position] - '0');
        }

        return value;
    }

    private string DecodeLine()
    {
        var line = new StringBuilder(_length);
        for (int position = 0; position < _length;)
        {
            int character = Characters.Next(_line, ref position, _length);
            if (character != Characters.ByteOrderMark || line.Length > 0)
            {
                line.Append((char)(character > char.MaxValue ? Characters.Undecodable : character));
            }
        }

        return line.ToString();
    }
}
