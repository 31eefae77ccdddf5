using System.Text;

namespace BufferManager.Text;

/// <summary>The one place where the bytes of a file become text, whatever their encoding. It never seeks.</summary>
internal static class StreamText
{
    /// <summary>Small enough to stay in the second-level cache and off the large object heap.</summary>
    private const int ChunkSize = 64 * 1024;

    public static void Copy(Stream stream, ITextSink sink)
    {
        byte[] chunk = new byte[ChunkSize];
        int length = 0;
        int read;
        do
        {
            length += read = stream.Read(chunk, length, chunk.Length - length);
        }
        while (read > 0 && !EncodingSniffer.IsEnough(chunk, length));

        if (EncodingSniffer.DetectWide(chunk, length) is { } encoding)
        {
            CopyWide(stream, chunk, length, encoding.GetDecoder(), sink);
        }
        else
        {
            CopyNarrow(stream, chunk, length, sink);
        }
    }

    private static void CopyNarrow(Stream stream, byte[] chunk, int length, ITextSink sink)
    {
        int read;
        do
        {
            int whole = WholeCharacters(chunk, length);
            sink.Write(chunk, 0, whole);
            if (sink.HasStopped)
            {
                return;
            }

            length -= whole;
            Buffer.BlockCopy(chunk, whole, chunk, 0, length);
            length += read = stream.Read(chunk, length, chunk.Length - length);
        }
        while (read > 0);

        sink.Write(chunk, 0, length);
    }

    private static void CopyWide(Stream stream, byte[] chunk, int length, Decoder decoder, ITextSink sink)
    {
        char[] characters = new char[(chunk.Length / 2) + 4];
        byte[] utf8 = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        sink.NoteWideEncoding();
        while (true)
        {
            // A decoder holds back half a surrogate pair, so each piece can be encoded alone.
            int count = decoder.GetChars(chunk, 0, length, characters, 0, flush: length == 0);
            sink.Write(utf8, 0, Encoding.UTF8.GetBytes(characters, 0, count, utf8, 0));
            if (length == 0 || sink.HasStopped)
            {
                return;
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
