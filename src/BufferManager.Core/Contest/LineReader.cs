using System.Runtime.CompilerServices;
using BufferManager.Maps;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>Cuts pieces of text into lines. A line may span any number of pieces.</summary>
internal sealed class LineReader
{
    private byte[] _text = [];
    private int _position;
    private int _end;
    private bool _isLastPiece;
    private long _bytesOfEarlierPieces;
    private int _contentStart;

    /// <summary>Whether the last byte was a CR. The next byte then decides between CRLF and CR.</summary>
    private bool _isAfterReturn;

    public Line Line { get; } = new();

    public long BytesRead => _bytesOfEarlierPieces + _position;

    /// <summary>The format of a compressed file, while its first piece is being read.</summary>
    public string? Packing => _bytesOfEarlierPieces == 0 ? PackedFormats.Of(_text, _end) : null;

    public bool NeedsText => _position == _end && !_isLastPiece;

    public bool IsAtEnd => _position == _end && _isLastPiece;

    public void Feed(in TextPiece piece)
    {
        _bytesOfEarlierPieces += _end;
        _text = piece.Bytes;
        _position = _contentStart = 0;
        _end = piece.Length;
        _isLastPiece = piece.IsLast;
        Line.Number += piece.LinesSkipped;
    }

    /// <summary>Whether a whole line of states comes next. It is not read yet.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryPeekStateLines(out StateLines lines)
    {
        lines = Line.IsUntouched && !_isAfterReturn ? StateLines.At(_text, _position, _end) : default;
        return lines.Width > 0;
    }

    /// <summary>Moves past the first <paramref name="count"/> of the lines that were peeked at.</summary>
    [MethodImpl(Jit.Inline)]
    public void Skip(in StateLines lines, int count)
    {
        _position += count * lines.Stride;
        Line.Number += count;
    }

    /// <summary>The states that the last <see cref="Scan"/> added to a line that holds nothing else so far.</summary>
    public ArraySegment<byte> ScannedStates() =>
        new(_text, _contentStart, Line.IsStates ? StateBytes.CountFrom(_text, _contentStart, _position) : 0);

    /// <summary>Adds the next part of the line to <see cref="Line"/>, and returns whether the line is now complete.</summary>
    [MethodImpl(Jit.Inline)]
    public bool Scan()
    {
        if (!_isAfterReturn)
        {
            _position = Line.Append(_text, _position, _end, out _contentStart);
            if (_position == _end)
            {
                return _isLastPiece && Line.Length > 0;
            }

            if (_text[_position++] == '\n')
            {
                Line.End = LineEnd.Lf;
                return true;
            }

            _isAfterReturn = true;
        }

        if (NeedsText)
        {
            return false;
        }

        bool isPair = _position < _end && _text[_position] == '\n';
        _position += isPair ? 1 : 0;
        _isAfterReturn = false;
        Line.End = isPair ? LineEnd.CrLf : LineEnd.Cr;
        return true;
    }
}
