using System.IO.Compression;
using BufferManager.Text;

namespace BufferManager.Compression;

internal static partial class Decompression
{
    public static partial Stream OpenGzip(Stream packed) => new RuntimeGzip(new HeldZeros(packed));

    /// <summary>The runtime's zlib, which unpacks about three times as fast as the reader of the other build.</summary>
    /// <remarks>
    /// <see cref="GZipStream"/> checks each member, but ends quietly at a cut and at anything after a member that is not
    /// another. It stops asking for input only in the second case. So it is given all the data and then a byte that begins
    /// no member: the file is whole if it stopped neither before the final zeros nor after that byte.
    /// </remarks>
    private sealed class RuntimeGzip(HeldZeros input) : ReadOnlyStream
    {
        private readonly GZipStream _unpacked = new(input, CompressionMode.Decompress);

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = _unpacked.Read(buffer, offset, count);
            return read > 0 || (input.HasGivenData && !input.IsExhausted) ? read : throw new InvalidDataException();
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing)
            {
                _unpacked.Dispose();
            }

            base.Dispose(disposing);
        }
    }

    /// <summary>
    /// Holds zeros back until it is known whether data follows them. Those at the end, and one more, go out last.
    /// </summary>
    private sealed class HeldZeros(Stream packed) : ReadOnlyStream
    {
        private readonly byte[] _input = new byte[32 * 1024];
        private ArraySegment<byte> _data;
        private long _zerosBefore;
        private long _zerosAfter;
        private bool _hasGivenLastZero;

        public bool HasGivenData { get; private set; }

        public bool IsExhausted { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            while (_data.Count == 0 && !HasGivenData)
            {
                int read = packed.Read(_input, 0, _input.Length);
                _data = new(_input, 0, _input.AsSpan(0, read).LastIndexOfAnyExcept((byte)0) + 1);
                HasGivenData = read == 0;
                if (_data.Count > 0 || HasGivenData)
                {
                    _zerosBefore = _zerosAfter;
                    _zerosAfter = 0;
                }

                _zerosAfter += read - _data.Count;
            }

            if (_zerosBefore > 0)
            {
                count = (int)Math.Min(count, _zerosBefore);
                Array.Clear(buffer, offset, count);
                _zerosBefore -= count;
                return count;
            }

            if (HasGivenData)
            {
                IsExhausted = _hasGivenLastZero;
                _hasGivenLastZero = true;
                buffer[offset] = 0;
                return IsExhausted ? 0 : 1;
            }

            count = Math.Min(count, _data.Count);
            _data[..count].CopyTo(buffer, offset);
            _data = _data[count..];
            return count;
        }
    }
}
