using System.Runtime.CompilerServices;
using System.Text;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Turns piped strings into the pieces that a file gives, so that one reader serves both.</summary>
/// <param name="read">Takes each piece.</param>
internal sealed class StringText(Action<TextPiece> read)
{
    private const int PieceLength = 4 * 1024;

    // Less than one piece is pending when the next is added, at up to three bytes a character.
    private readonly byte[] _utf8 = new byte[(4 * PieceLength) + 1];
    private int _length;
    private long _linesSkipped;

    /// <summary>Adds one or more lines. The last one is ended if it is not already.</summary>
    [MethodImpl(Jit.Hot)]
    public void AddLines(string text)
    {
        int start = 0;
        do
        {
            if (_length >= PieceLength)
            {
                Flush();
            }

            int count = Math.Min(text.Length - start, PieceLength);
            bool cutsPair = count == PieceLength && char.IsHighSurrogate(text[start + count - 1]);
            count -= cutsPair ? 1 : 0;
            _length += Encoding.UTF8.GetBytes(text, start, count, _utf8, _length);
            start += count;
        }
        while (start < text.Length);

        if (text.Length == 0 || text[text.Length - 1] != '\n')
        {
            _utf8[_length++] = (byte)'\n';
        }
    }

    /// <summary>Moves the numbers of the lines to come, as <see cref="TextPiece.LinesSkipped"/> does.</summary>
    public void SkipLines(long count)
    {
        if (count != 0)
        {
            Flush();
            _linesSkipped += count;
        }
    }

    /// <summary>Hands on what has been added.</summary>
    public void Flush()
    {
        if (_length > 0)
        {
            var piece = new TextPiece(_utf8, _length) { LinesSkipped = _linesSkipped };
            _length = 0;
            _linesSkipped = 0;
            read(piece);
        }
    }

    public void End()
    {
        Flush();
        read(TextPiece.End);
    }
}
