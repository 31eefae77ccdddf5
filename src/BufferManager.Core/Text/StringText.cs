using System.Runtime.CompilerServices;
using System.Text;

namespace BufferManager.Text;

/// <summary>Gives strings to a sink in the form that files have, so that one parser reads both.</summary>
internal sealed class StringText(ITextSink sink, CancellationToken cancellation)
{
    private const int PieceLength = 4 * 1024;

    // Less than one piece is pending when the next is added, at up to three bytes a character.
    private readonly byte[] _utf8 = new byte[(4 * PieceLength) + 1];
    private int _length;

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
            count -= count == PieceLength && char.IsHighSurrogate(text[start + count - 1]) ? 1 : 0;
            _length += Encoding.UTF8.GetBytes(text, start, count, _utf8, _length);
            start += count;
        }
        while (start < text.Length);

        if (text.Length == 0 || text[text.Length - 1] != '\n')
        {
            _utf8[_length++] = (byte)'\n';
        }
    }

    /// <summary>Hands on what has been added.</summary>
    public void Flush()
    {
        cancellation.ThrowIfCancellationRequested();
        int length = _length;
        _length = 0;
        sink.Write(_utf8, 0, length);
    }
}
