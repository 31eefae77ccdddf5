using System.Runtime.CompilerServices;
using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>Cuts pieces of text into the lines of a table.</summary>
/// <param name="tooLong">Makes the error for the number of a line with more than <see cref="MaxLineLength"/> bytes.</param>
internal sealed class LineSplitter(Func<long, Exception> tooLong)
{
    public const int MaxLineLength = 64 * 1024;

    /// <summary>The first part of a line that continues in the next piece.</summary>
    private readonly byte[] _cutLine = new byte[MaxLineLength];
    private int _cutLength;
    private byte[] _text = [];
    private int _position;
    private int _end;
    private int _endOfWholeLines;
    private bool _isAfterReturn;

    /// <summary>The number of the next line.</summary>
    public long Number { get; private set; } = 1;

    public bool IsLastPiece { get; private set; }

    public void Feed(in TextPiece piece)
    {
        _text = piece.Bytes;
        _position = 0;
        _endOfWholeLines = _end = piece.Length;
        while (_endOfWholeLines > 0 && !IsLineEnd(_text[_endOfWholeLines - 1]))
        {
            _endOfWholeLines--;
        }

        Number += piece.LinesSkipped;
        IsLastPiece = piece.IsLast;
        SkipLineFeed();
    }

    /// <summary>The fast path: reads the next line straight into a row, if it is plain and begins with a digit.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryReadPlain(Row row, char delimiter)
    {
        if (_position >= _endOfWholeLines || _cutLength > 0 || (uint)(_text[_position] - '0') > 9)
        {
            return false;
        }

        int end = row.SplitPlain(_text, _position, delimiter);
        if (end < 0 || end - _position > MaxLineLength)
        {
            return false;
        }

        row.Number = Number;
        EndLine(end);
        return true;
    }

    /// <summary>Gives the next line, whose bytes are valid until the next call. False means that the piece has no more.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryRead(out TextLine line)
    {
        if (_position >= _endOfWholeLines)
        {
            Keep(_end);
            _position = _end;
            line = IsLastPiece ? TakeCutLine() : default;
            return line.End > 0;
        }

        byte[] text = _text;
        int end = _position;
        while (!IsLineEnd(text[end]))
        {
            end++;
        }

        line = new TextLine(text, _position, end, Number);
        if (_cutLength > 0 || end - _position > MaxLineLength)
        {
            Keep(end);
            line = TakeCutLine();
        }

        EndLine(end);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsLineEnd(byte character) => character is (byte)'\n' or (byte)'\r';

    [MethodImpl(Jit.Inline)]
    private void EndLine(int end)
    {
        Number++;
        _position = end + 1;
        _isAfterReturn = _text[end] == '\r';
        SkipLineFeed();
    }

    /// <summary>Skips the second half of a CRLF, which may come only with the next piece.</summary>
    [MethodImpl(Jit.Inline)]
    private void SkipLineFeed()
    {
        if (_isAfterReturn && _position < _end)
        {
            _position += _text[_position] == '\n' ? 1 : 0;
            _isAfterReturn = false;
        }
    }

    private void Keep(int end)
    {
        if (_cutLength + end - _position > MaxLineLength)
        {
            throw tooLong(Number);
        }

        Buffer.BlockCopy(_text, _position, _cutLine, _cutLength, end - _position);
        _cutLength += end - _position;
    }

    private TextLine TakeCutLine()
    {
        var line = new TextLine(_cutLine, 0, _cutLength, Number);
        _cutLength = 0;
        return line;
    }
}
