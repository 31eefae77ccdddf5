using System.Text;

namespace BufferManager.Text;

/// <summary>The one place where the bytes of a file become text, whatever their encoding. It never seeks.</summary>
internal static class StreamText
{
    /// <summary>Small enough to stay in the second-level cache and off the large object heap.</summary>
    private const int ChunkSize = 64 * 1024;

    /// <summary>The last reader's chunk. Clearing a new one for each file of a batch costs about as much as parsing a large case.</summary>
    private static byte[]? s_spareChunk;

    /// <summary>Opens a file even while another process writes it. A buffer size of 1 turns buffering off: the readers have their own.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1, FileOptions.SequentialScan);

    /// <param name="stream">The bytes.</param>
    /// <param name="sink">Takes the text.</param>
    /// <param name="nextChunk">Gives the array for each piece, if the sink keeps the pieces.</param>
    public static void Copy(Stream stream, ITextSink sink, Func<byte[]>? nextChunk = null)
    {
        foreach (ArraySegment<byte> piece in nextChunk is null ? Pieces(stream, sink.NoteWideEncoding) : Pieces(stream, sink.NoteWideEncoding, nextChunk))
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
        byte[] chunk = Interlocked.Exchange(ref s_spareChunk, null) ?? new byte[ChunkSize];
        foreach (ArraySegment<byte> piece in Pieces(stream, onWideEncoding, () => chunk))
        {
            yield return piece;
        }

        // Not after a read that was stopped, which may still write to it.
        s_spareChunk = chunk;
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

    /// <summary>A place at or soon after <paramref name="position"/> where a piece may be cut in two: after a line end, if one is near.</summary>
    public static int CutNear(byte[] text, int position, int end)
    {
        const int Near = 256;
        if (position >= end - Near)
        {
            return end;
        }

        int lineEnd = Array.IndexOf(text, (byte)'\n', position, Near);
        return lineEnd >= 0 ? lineEnd + 1 : WholeCharacters(text, position + Near);
    }

    private static IEnumerable<ArraySegment<byte>> Pieces(Stream stream, Action? onWideEncoding, Func<byte[]> nextChunk)
    {
        byte[] chunk = nextChunk();
        int length = 0;
        int read;
        do
        {
            length += read = stream.Read(chunk, length, chunk.Length - length);
        }
        while (read > 0 && !EncodingSniffer.IsEnough(chunk, length));

        if (EncodingSniffer.DetectWide(chunk, length) is not { } wide)
        {
            return Narrow(stream, chunk, length, nextChunk);
        }

        onWideEncoding?.Invoke();
        return Wide(stream, (byte[])chunk.Clone(), length, wide.GetDecoder(), nextChunk);
    }

    private static IEnumerable<ArraySegment<byte>> Narrow(Stream stream, byte[] chunk, int length, Func<byte[]> nextChunk)
    {
        int read;
        do
        {
            int whole = WholeCharacters(chunk, length);
            yield return new(chunk, 0, whole);
            length -= whole;
            (byte[] last, chunk) = (chunk, nextChunk());
            Buffer.BlockCopy(last, whole, chunk, 0, length);
            length += read = stream.Read(chunk, length, chunk.Length - length);
        }
        while (read > 0);

        yield return new(chunk, 0, length);
    }

    private static IEnumerable<ArraySegment<byte>> Wide(Stream stream, byte[] bytes, int length, Decoder decoder, Func<byte[]> nextChunk)
    {
        // Half a chunk of wide text fits in a chunk as UTF-8.
        int most = bytes.Length / 2;
        char[] characters = new char[(most / 2) + 4];
        for (int start = 0; ;)
        {
            // A decoder holds back half a surrogate pair, so each piece can be encoded alone.
            int part = Math.Min(length - start, most);
            int count = decoder.GetChars(bytes, start, part, characters, 0, flush: part == 0);
            byte[] utf8 = nextChunk();
            yield return new(utf8, 0, Encoding.UTF8.GetBytes(characters, 0, count, utf8, 0));
            if (part == 0)
            {
                yield break;
            }

            start += part;
            if (start == length)
            {
                (start, length) = (0, stream.Read(bytes, 0, bytes.Length));
            }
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
