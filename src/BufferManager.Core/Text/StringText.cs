using System.Runtime.CompilerServices;
using System.Text;

namespace BufferManager.Text;

/// <summary>Gives strings to a sink in the form that files have, so that one parser reads both.</summary>
internal sealed class StringText
{
    private const int PieceLength = 16 * 1024;

    private readonly byte[] _utf8 = new byte[Encoding.UTF8.GetMaxByteCount(PieceLength) + 1];

    /// <summary>Writes one or more lines. The last one is ended if it is not already.</summary>
    [MethodImpl(Jit.Hot)]
    public void WriteLines(string text, ITextSink sink, CancellationToken cancellation)
    {
        int start = 0;
        while (text.Length - start > PieceLength)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = char.IsHighSurrogate(text[start + PieceLength - 1]) ? PieceLength - 1 : PieceLength;
            sink.Write(_utf8, 0, Encoding.UTF8.GetBytes(text, start, count, _utf8, 0));
            start += count;
        }

        int length = Encoding.UTF8.GetBytes(text, start, text.Length - start, _utf8, 0);
        if (length == 0 || _utf8[length - 1] != '\n')
        {
            _utf8[length++] = (byte)'\n';
        }

        sink.Write(_utf8, 0, length);
    }
}
