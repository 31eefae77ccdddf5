using BufferManager.Messages;
using BufferManager.Text;
using static BufferManager.Text.PackedFormats;

namespace BufferManager.Compression;

/// <summary>Unpacks gzip and zstd, and refuses other packed files.</summary>
internal static partial class Decompression
{
    /// <summary>128 MiB, which is also the most that the zstd program takes unasked.</summary>
    private const int MaxZstdWindowBits = 27;

    /// <summary>Reads the text of a file, unpacked if need be.</summary>
    /// <param name="content">The file.</param>
    /// <param name="read">Takes each piece.</param>
    /// <param name="place">Says how far the reader has come, for an error.</param>
    public static void ReadText(Stream content, Action<TextPiece> read, Func<Place> place)
    {
        string? format = PeekFormat(ref content);
        try
        {
            using Stream? unpacked =
                format switch { Gzip => OpenGzip(content), Zstd => OpenZstd(content, place), _ => null };
            content = unpacked ?? content;
            if ((unpacked is null ? format : PeekFormat(ref content)) is { } other)
            {
                string found = unpacked is null ? $"{other} data" : $"{other} data inside {format}";
                throw Unsupported(place, found, "text, plain or in gzip or zstd. Unpack the file first");
            }

            foreach (TextPiece piece in StreamText.Pieces(content))
            {
                read(piece);
            }
        }
        catch (InvalidDataException)
        {
            string id = format == Gzip ? ErrorIds.DamagedGzip : ErrorIds.DamagedZstd;
            throw new BufferInputException(
                id, place(), $"{format} data that is cut off or damaged", $"a whole {format} file");
        }
        catch (NotSupportedException) when (format == Zstd)
        {
            string found = $"zstd data with a window above {1 << (MaxZstdWindowBits - 20)} MiB";
            throw Unsupported(place, found, "a smaller one. Unpack the file first, with zstd -d --long=31");
        }
        catch (KeyNotFoundException) when (format == Zstd)
        {
            throw Unsupported(place, "zstd data that needs a dictionary", "none. Unpack the file first, with zstd -d -D");
        }
    }

    /// <summary>
    /// Reads all members, allows zeros after the last, and throws <see cref="InvalidDataException"/> for anything else.
    /// </summary>
    public static partial Stream OpenGzip(Stream packed);

    public static Stream OpenGzipByLibrary(Stream packed) =>
        Libraries.Get<Func<Stream, Stream>>("ICSharpCode.SharpZipLib", "GzipMembers", "Open")(packed);

    private static Stream OpenZstd(Stream packed, Func<Place> place) => Environment.Version.Major >= 5
        ? Libraries.Get<Func<Stream, int, Stream>>("ZstdSharp", "ZstdInput", "Open")(packed, MaxZstdWindowBits)
        : throw Unsupported(
            place, "zstd data",
            "plain text or gzip, since zstd needs PowerShell 7.1 or later. Unpack the file first, with zstd -d");

    private static BufferInputException Unsupported(Func<Place> place, string found, string expected) =>
        new(ErrorIds.UnsupportedCompression, new Place(place().Path), found, expected);

    /// <summary>Names the format, if any, and replaces the stream with one that begins again.</summary>
    private static string? PeekFormat(ref Stream stream)
    {
        byte[] start = new byte[SampleLength];
        int length = 0;
        for (int read = 1; read > 0 && length < start.Length; length += read)
        {
            read = stream.Read(start, length, start.Length - length);
        }

        stream = new RewoundStream(new MemoryStream(start, 0, length), stream);
        return PackedFormats.Of(start, length);
    }
}
