using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Compression;

/// <summary>Recognises compressed input by its first bytes, whatever its name, and unpacks gzip and zstd.</summary>
internal static partial class Decompression
{
    private const string Gzip = "gzip";
    private const string Zstd = "zstd";

    /// <summary>128 MiB, which is also the most that the zstd program takes unasked.</summary>
    private const int MaxZstdWindowBits = 27;

    private const int TarOffset = 257;

    private static readonly (string Format, int Offset, byte[] Bytes)[] Signatures =
    [
        (Gzip, 0, [0x1F, 0x8B]),
        (Zstd, 0, [0x28, 0xB5, 0x2F, 0xFD]),
        (Zstd, 1, [0x2A, 0x4D, 0x18]),
        ("xz", 0, [0xFD, 0x37, 0x7A, 0x58, 0x5A]),
        ("bzip2", 4, [0x31, 0x41, 0x59, 0x26, 0x53, 0x59]),
        ("zip", 0, [0x50, 0x4B, 0x03, 0x04]),
        ("zip", 0, [0x50, 0x4B, 0x05, 0x06]),
        ("7z", 0, [0x37, 0x7A, 0xBC, 0xAF]),
        ("tar", TarOffset, [0x75, 0x73, 0x74, 0x61, 0x72, 0x00]),
        ("tar", TarOffset, [0x75, 0x73, 0x74, 0x61, 0x72, 0x20, 0x20, 0x00]),
    ];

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
        byte[] start = new byte[TarOffset + 8];
        int length = 0;
        for (int read = 1; read > 0 && length < start.Length; length += read)
        {
            read = stream.Read(start, length, start.Length - length);
        }

        stream = new Rewound(new MemoryStream(start, 0, length), stream);
        bool HasAt(int offset, byte[] bytes) => start.Take(length).Skip(offset).Take(bytes.Length).SequenceEqual(bytes);
        return Array.Find(Signatures, known => HasAt(known.Offset, known.Bytes)).Format;
    }

    private sealed class Rewound(Stream start, Stream rest) : ReadOnlyStream
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            start.Read(buffer, offset, count) is > 0 and int read ? read : rest.Read(buffer, offset, count);
    }
}
