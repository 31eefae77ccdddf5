using System.IO.Compression;

namespace BufferManager.Text;

/// <summary>Unpacks gzip, and throws <see cref="InvalidDataException"/> when the file is cut off.</summary>
/// <remarks>
/// <see cref="GZipStream"/> ends quietly at a cut, unless a switch is set for the whole process. So a
/// small gzip member of our own is put after the file: it comes out intact only if the file ended where a
/// member ends. .NET Framework may stop after one member; there the length in the file's trailer decides.
/// </remarks>
internal sealed class GzipInput : ReadOnlyStream
{
    private static readonly byte[] Marker = [0x45, 0x4E, 0x44, 0x00, 0xC3, 0x17, 0x9A, 0x5E];

    private readonly Source _source;
    private readonly GZipStream _unpacked;
    private uint _length;
    private bool _hasEnded;

    private GzipInput(Source source)
    {
        _source = source;
        _unpacked = new GZipStream(source, CompressionMode.Decompress);
    }

    /// <summary>The content, unpacked if its first two bytes are gzip's. Disposing of it leaves <paramref name="content"/> open.</summary>
    public static Stream OpenIfCompressed(Stream content)
    {
        byte[] start = [.. new[] { content.ReadByte(), content.ReadByte() }.TakeWhile(static value => value >= 0).Select(static value => (byte)value)];
        if (start is not [0x1F, 0x8B])
        {
            return new Source(start, content, []);
        }

        using var member = new MemoryStream();
        using (var packer = new GZipStream(member, CompressionMode.Compress))
        {
            packer.Write(Marker, 0, Marker.Length);
        }

        return new GzipInput(new Source(start, content, member.ToArray()));
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = _hasEnded ? 0 : _unpacked.Read(buffer, offset, count);
        if (_hasEnded || (read > 0 && !_source.IsPastContent))
        {
            _length += (uint)read;
            return read;
        }

        // GZipStream asks for input only when it has no output left, so nothing of the file is in these bytes.
        _hasEnded = true;
        bool isWhole = read > 0
            ? buffer.Skip(offset).Take(read).SequenceEqual(Marker)
            : _source.LastFourBytes == _length && !_source.HasMoreContent();
        return isWhole ? 0 : throw new InvalidDataException();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _unpacked.Dispose();
        }

        base.Dispose(disposing);
    }

    /// <summary>The bytes already looked at, the rest of the content, and then a suffix.</summary>
    private sealed class Source(byte[] prefix, Stream content, byte[] suffix) : ReadOnlyStream
    {
        private int _prefixRead;
        private int _suffixRead;

        public bool IsPastContent { get; private set; }

        /// <summary>Little-endian. In a gzip file they are the length of its last member.</summary>
        public uint LastFourBytes { get; private set; }

        public bool HasMoreContent() => content.ReadByte() >= 0;

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (_prefixRead < prefix.Length)
            {
                return Take(prefix, ref _prefixRead, buffer, offset, count);
            }

            int read = IsPastContent ? 0 : content.Read(buffer, offset, count);
            for (int i = Math.Max(0, read - 4); i < read; i++)
            {
                LastFourBytes = (LastFourBytes >> 8) | ((uint)buffer[offset + i] << 24);
            }

            IsPastContent = read == 0;
            return IsPastContent ? Take(suffix, ref _suffixRead, buffer, offset, count) : read;
        }

        private static int Take(byte[] bytes, ref int position, byte[] buffer, int offset, int count)
        {
            count = Math.Min(count, bytes.Length - position);
            Buffer.BlockCopy(bytes, position, buffer, offset, count);
            position += count;
            return count;
        }
    }
}
