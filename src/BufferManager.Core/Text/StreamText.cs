using System.Text;

namespace BufferManager.Text;

/// <summary>The one place where the bytes of a file become text, whatever their encoding. It never seeks.</summary>
internal static class StreamText
{
    /// <summary>Small enough to stay in the second-level cache and off the large object heap.</summary>
    private const int ChunkSize = 64 * 1024;

    /// <summary>Opens a file even while another process writes it. A buffer size of 1 turns buffering off: the readers have their own.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1, FileOptions.SequentialScan);

    public static void Copy(Stream stream, ITextSink sink)
    {
        foreach (ArraySegment<byte> piece in Pieces(stream, sink.NoteWideEncoding))
        {
            sink.Write(piece.Array!, 0, piece.Count);
            if (sink.HasStopped)
            {
                return;
            }
        }
    }

    /// <summary>The text in the form that an <see cref="ITextSink"/> takes. Each piece begins its array, which the next one overwrites.</summary>
    public static IEnumerable<ArraySegment<byte>> Pieces(Stream stream, Action? onWideEncoding = null)
    {
        byte[] chunk = new byte[ChunkSize];
        int length = 0;
        int read;
        do
        {
            length += read = stream.Read(chunk, length, chunk.Length - length);
        }
        while (read > 0 && !EncodingSniffer.IsEnough(chunk, length));

        Encoding? wide = EncodingSniffer.DetectWide(chunk, length);
        if (wide is not null)
        {
            onWideEncoding?.Invoke();
        }

        foreach (ArraySegment<byte> piece in wide is null ? Narrow(stream, chunk, length) : Wide(stream, chunk, length, wide.GetDecoder()))
        {
            yield return piece;
        }
    }

    public static IEnumerable<ArraySegment<byte>> Pieces(TextReader reader)
    {
        char[] characters = new char[ChunkSize / 4];
        byte[] utf8 = new byte[ChunkSize];
        Encoder encoder = Encoding.UTF8.GetEncoder();
        int count;
        do
        {
            count = reader.Read(characters, 0, characters.Length);
            yield return new(utf8, 0, encoder.GetBytes(characters, 0, count, utf8, 0, flush: count == 0));
        }
        while (count > 0);
    }

    private static IEnumerable<ArraySegment<byte>> Narrow(Stream stream, byte[] chunk, int length)
    {
        int read;
        do
        {
            int whole = WholeCharacters(chunk, length);
            yield return new(chunk, 0, whole);
            length -= whole;
            Buffer.BlockCopy(chunk, whole, chunk, 0, length);
            length += read = stream.Read(chunk, length, chunk.Length - length);
        }
        while (read > 0);

        yield return new(chunk, 0, length);
    }

    private static IEnumerable<ArraySegment<byte>> Wide(Stream stream, byte[] chunk, int length, Decoder decoder)
    {
        char[] characters = new char[(chunk.Length / 2) + 4];
        byte[] utf8 = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        while (true)
        {
            // A decoder holds back half a surrogate pair, so each piece can be encoded alone.
            int count = decoder.GetChars(chunk, 0, length, characters, 0, flush: length == 0);
            yield return new(utf8, 0, Encoding.UTF8.GetBytes(characters, 0, count, utf8, 0));
            if (length == 0)
            {
                yield break;
            }

            length = stream.Read(chunk, 0, chunk.Length);
        }
    }

    /// <summary>The length without a UTF-8 sequence that the next read may complete.</summary>
    private static int WholeCharacters(byte[] chunk, int length)
    {
        for (int first = length - 1; first >= Math.Max(0, length - 3); first--)
        {
            if (!Characters.IsContinuation(chunk[first]))
            {
                return first + Characters.SequenceLength(chunk[first]) > length ? first : length;
            }
        }

        return length;
    }
}
