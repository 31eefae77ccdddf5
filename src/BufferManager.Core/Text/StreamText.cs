using System.Text;

namespace BufferManager.Text;

/// <summary>
/// The one place where the bytes of a file become text. UTF-8 and legacy code pages are parsed as they are, and a
/// <see cref="StreamReader"/> decodes what begins with the byte-order mark of UTF-16 or UTF-32. It never seeks.
/// </summary>
internal static class StreamText
{
    /// <summary>Large enough to need few reads, and small enough to be in the cache when it is parsed.</summary>
    private const int ChunkSize = 512 * 1024;

    /// <summary>How many characters are converted to UTF-8 at a time. Their arrays stay off the large object heap.</summary>
    private const int ConvertedLength = 16 * 1024;

    private const int LongestMark = 4;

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
        while (read > 0 && length < LongestMark);

        IEnumerable<TextPiece> pieces = HasWideMark(chunk, length)
            ? Decoded(new RewoundStream(new MemoryStream(chunk, 0, length), stream))
            : Narrow(stream, chunk, length);
        foreach (TextPiece piece in pieces)
        {
            yield return piece;
        }

        // Not in a finally block: a read that was cancelled may still write to the chunk.
        s_spareChunk = chunk;
        yield return TextPiece.End;
    }

    public static IEnumerable<TextPiece> Pieces(TextReader reader) => InUtf8(reader).Append(TextPiece.End);

    private static bool HasWideMark(byte[] start, int length) => start switch
    {
        [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => length >= 2,
        [0, 0, 0xFE, 0xFF, ..] => length >= LongestMark,
        _ => false,
    };

    private static IEnumerable<TextPiece> Decoded(Stream marked)
    {
        using var reader = new StreamReader(marked, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, 2 * ConvertedLength);
        foreach (TextPiece piece in InUtf8(reader))
        {
            yield return piece with { WasWide = true };
        }
    }

    private static IEnumerable<TextPiece> InUtf8(TextReader reader)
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
