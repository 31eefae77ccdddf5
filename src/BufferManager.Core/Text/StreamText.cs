using System.Text;

namespace BufferManager.Text;

/// <summary>The one place where the bytes of a file become text, whatever their encoding. It never seeks.</summary>
internal static class StreamText
{
    /// <summary>Large enough to need few reads, and small enough to be in the cache when it is parsed.</summary>
    private const int ChunkSize = 512 * 1024;

    /// <summary>How many characters are converted to UTF-8 at a time. Their arrays stay off the large object heap.</summary>
    private const int ConvertedLength = 16 * 1024;

    /// <summary>
    /// The buffer of the previous reader, kept for reuse. Allocating one for each file would cost more than parsing a large case.
    /// </summary>
    private static byte[]? s_spareChunk;

    /// <summary>
    /// Opens a file even while another process writes it. It has no buffer, since the readers have their own.
    /// </summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 1, FileOptions.SequentialScan);

    /// <summary>The text of a stream, which is read as the pieces are asked for.</summary>
    public static IEnumerable<TextPiece> Pieces(Stream stream)
    {
        byte[] chunk = Interlocked.Exchange(ref s_spareChunk, null) ?? GC.AllocateUninitializedArray<byte>(ChunkSize);
        int length = 0;
        int read;
        do
        {
            read = stream.Read(chunk, length, chunk.Length - length);
            length += read;
        }
        while (read > 0 && !EncodingSniffer.IsEnough(chunk, length));

        Encoding? wide = EncodingSniffer.DetectWide(chunk, length);
        var pieces = wide is null ? Narrow(stream, chunk, length) : Wide(stream, chunk, length, wide.GetDecoder());
        foreach (TextPiece piece in pieces)
        {
            yield return piece;
        }

        // Not in a finally block: a read that was cancelled may still write to the chunk.
        s_spareChunk = chunk;
        yield return TextPiece.End;
    }

    public static IEnumerable<TextPiece> Pieces(TextReader reader)
    {
        char[] characters = new char[ConvertedLength];
        byte[] utf8 = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        Encoder encoder = Encoding.UTF8.GetEncoder();
        int count;
        do
        {
            count = reader.Read(characters, 0, characters.Length);
            yield return new TextPiece(utf8, encoder.GetBytes(characters, 0, count, utf8, 0, flush: count == 0));
        }
        while (count > 0);

        yield return TextPiece.End;
    }

    private static IEnumerable<TextPiece> Narrow(Stream stream, byte[] chunk, int length)
    {
        int read;
        do
        {
            int whole = WholeCharacters(chunk, length);
            yield return new TextPiece(chunk, whole);
            length -= whole;
            Buffer.BlockCopy(chunk, whole, chunk, 0, length);
            read = stream.Read(chunk, length, chunk.Length - length);
            length += read;
        }
        while (read > 0);

        yield return new TextPiece(chunk, length);
    }

    private static IEnumerable<TextPiece> Wide(Stream stream, byte[] chunk, int length, Decoder decoder)
    {
        // A decoder holds back half a surrogate pair, so each piece can be encoded alone.
        char[] characters = new char[ConvertedLength + 4];
        byte[] utf8 = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        for (; length > 0; length = stream.Read(chunk, 0, chunk.Length))
        {
            for (int start = 0; start < length; start += 2 * ConvertedLength)
            {
                yield return Convert(start, Math.Min(length - start, 2 * ConvertedLength));
            }
        }

        yield return Convert(0, 0);

        TextPiece Convert(int start, int bytes)
        {
            int count = decoder.GetChars(chunk, start, bytes, characters, 0, flush: bytes == 0);
            return new TextPiece(utf8, Encoding.UTF8.GetBytes(characters, 0, count, utf8, 0)) { WasWide = true };
        }
    }

    /// <summary>The length of the chunk, not counting an unfinished UTF-8 sequence at its end.</summary>
    private static int WholeCharacters(byte[] chunk, int length)
    {
        for (int first = length - 1; first >= 0 && first > length - Characters.MaxSequenceLength; first--)
        {
            if (!Characters.IsContinuation(chunk[first]))
            {
                return first + Characters.SequenceLength(chunk[first]) > length ? first : length;
            }
        }

        return length;
    }
}
