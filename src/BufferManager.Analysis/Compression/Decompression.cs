using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Compression;

/// <summary>Recognises compressed input by its first bytes, whatever its name, and unpacks gzip and zstd.</summary>
internal static partial class Decompression
{
    /// <summary>128 MiB, which is also the most that the zstd program takes unasked.</summary>
    private const int MaxZstdWindowBits = 27;

    private const int TarMarkOffset = 257;

    private static readonly (string Name, int Offset, string Mark)[] Marks =
    [
        ("gzip", 0, "1F-8B"), ("zstd", 0, "28-B5-2F-FD"), ("zstd", 1, "2A-4D-18"), ("xz", 0, "FD-37-7A-58-5A"), ("bzip2", 4, "31-41-59-26-53-59"),
        ("zip", 0, "50-4B-03-04"), ("zip", 0, "50-4B-05-06"), ("7z", 0, "37-7A-BC-AF"), ("tar", TarMarkOffset, "75-73-74-61-72-00"),
        ("tar", TarMarkOffset, "75-73-74-61-72-20-20-00"),
    ];

    /// <summary>Reads the text of a file, unpacked if need be.</summary>
    /// <param name="content">The file.</param>
    /// <param name="read">Takes each piece.</param>
    /// <param name="place">Says how far the reader has come, for an error.</param>
    public static void Copy(Stream content, Action<TextPiece> read, Func<Place> place)
    {
        string? format = Peek(ref content);
        try
        {
            using Stream? unpacked = format switch { "gzip" => OpenGzip(content), "zstd" => OpenZstd(content, place), _ => null };
            content = unpacked ?? content;
            if ((unpacked is null ? format : Peek(ref content)) is { } other)
            {
                throw Unsupported(place, $"{other} data{(unpacked is null ? "" : $" inside {format}")}", "text, plain or in gzip or zstd. Unpack the file first");
            }

            foreach (TextPiece piece in StreamText.Pieces(content))
            {
                read(piece);
            }
        }
        catch (InvalidDataException)
        {
            throw new BufferInputException(
                format == "gzip" ? ErrorIds.DamagedGzip : ErrorIds.DamagedZstd, place(), $"{format} data that is cut off or damaged", $"a whole {format} file");
        }
        catch (NotSupportedException) when (format == "zstd")
        {
            throw Unsupported(place, $"zstd data with a window above {1 << (MaxZstdWindowBits - 20)} MiB", "a smaller one. Unpack the file first, with zstd -d --long=31");
        }
    }

    public static Stream OpenGzipByLibrary(Stream packed) => Libraries.Get<Func<Stream, Stream>>("ICSharpCode.SharpZipLib", "GzipMembers", "Open")(packed);

    /// <summary>Reads all members, allows zeros after the last, and throws <see cref="InvalidDataException"/> for anything else.</summary>
    public static partial Stream OpenGzip(Stream packed);

    private static Stream OpenZstd(Stream packed, Func<Place> place) => Environment.Version.Major >= 5
        ? Libraries.Get<Func<Stream, int, Stream>>("ZstdSharp", "ZstdInput", "Open")(packed, MaxZstdWindowBits)
        : throw Unsupported(place, "zstd data", "plain text or gzip, since zstd needs PowerShell 7.1 or later. Unpack the file first, with zstd -d");

    private static BufferInputException Unsupported(Func<Place> place, string found, string expected) =>
        new(ErrorIds.UnsupportedCompression, new Place(place().Path), found, expected);

    /// <summary>Names the format, if any, and replaces the stream with one that begins again.</summary>
    private static string? Peek(ref Stream stream)
    {
        byte[] start = new byte[TarMarkOffset + 8];
        int length = 0;
        for (int read = 1; read > 0 && length < start.Length; length += read)
        {
            read = stream.Read(start, length, start.Length - length);
        }

        stream = new Rewound(new MemoryStream(start, 0, length), stream);
        return Array.Find(Marks, known => known.Offset < length
            && BitConverter.ToString(start, known.Offset, length - known.Offset).StartsWith(known.Mark, StringComparison.Ordinal)).Name;
    }

    private sealed class Rewound(Stream start, Stream rest) : ReadOnlyStream
    {
        public override int Read(byte[] buffer, int offset, int count) => start.Read(buffer, offset, count) is > 0 and int read ? read : rest.Read(buffer, offset, count);
    }
}
