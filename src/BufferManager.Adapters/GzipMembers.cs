using BufferManager.Text;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.Zip.Compression;

namespace BufferManager.Adapters;

/// <summary>Decompresses gzip in place of the runtime's reader. Damage is an <see cref="InvalidDataException"/>.</summary>
/// <remarks>
/// The library's own GZipInputStream ends quietly at a damaged second header, so only its inflater is used.
/// </remarks>
internal sealed class GzipMembers(Stream packed) : ReadOnlyStream
{
    /// <summary>The bytes 1F 8B of gzip, then 08 for its one method.</summary>
    private const int DeflateSignature = 0x088B1F;

    // The flags of RFC 1952.
    private const int HasHeaderCrc = 2;
    private const int HasExtra = 4;
    private const int HasName = 8;
    private const int HasComment = 16;
    private const int Reserved = 0xE0;

    private readonly Inflater _inflater = new(noHeader: true);
    private readonly Crc32 _crc = new();
    private readonly byte[] _input = new byte[32 * 1024];
    private int _position;
    private int _length;
    private bool _isInMember;

    public static Stream Open(Stream packed) => new GzipMembers(packed);

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (count > 0 && (_isInMember || BeginMember()))
        {
            int read = Inflate(buffer, offset, count);
            if (read > 0)
            {
                _crc.Update(new ArraySegment<byte>(buffer, offset, read));
                return read;
            }

            if (_inflater.IsFinished)
            {
                _position -= _inflater.RemainingInput;
                Require(Number(4) == _crc.Value && Number(4) == (uint)_inflater.TotalOut);
                _isInMember = false;
            }
            else
            {
                Require(_inflater.IsNeedingInput && HasInput());
                _inflater.SetInput(_input, _position, _length - _position);
                _position = _length;
            }
        }

        return 0;
    }

    private static void Require(bool condition)
    {
        if (!condition)
        {
            throw new InvalidDataException();
        }
    }

    private int Inflate(byte[] buffer, int offset, int count)
    {
        try
        {
            return _inflater.Inflate(buffer, offset, count);
        }
        catch (Exception exception) when (exception is SharpZipBaseException
            or IndexOutOfRangeException or ArgumentException or InvalidOperationException)
        {
            throw new InvalidDataException(exception.Message, exception);
        }
    }

    private bool BeginMember()
    {
        if (!HasInput() || _input[_position] == 0)
        {
            while (HasInput())
            {
                Require(Next() == 0);
            }

            return false;
        }

        _crc.Reset();
        Require(Number(3, inHeader: true) == DeflateSignature);

        // The flags, then six bytes of time and system that are not needed.
        long flags = Number(7, inHeader: true) & 0xFF;
        Require((flags & Reserved) == 0);
        for (long extra = (flags & HasExtra) != 0 ? Number(2, inHeader: true) : 0; extra > 0; extra--)
        {
            Number(1, inHeader: true);
        }

        // The name and the comment each end in a zero byte.
        int texts = ((flags & HasName) != 0 ? 1 : 0) + ((flags & HasComment) != 0 ? 1 : 0);
        while (texts > 0)
        {
            texts -= Number(1, inHeader: true) == 0 ? 1 : 0;
        }

        Require((flags & HasHeaderCrc) == 0 || Number(2) == (_crc.Value & 0xFFFF));
        _crc.Reset();
        _inflater.Reset();
        _isInMember = true;
        return true;
    }

    /// <summary>Reads a little-endian number.</summary>
    private long Number(int bytes, bool inHeader = false)
    {
        long number = 0;
        for (int i = 0; i < bytes; i++)
        {
            byte value = Next();
            number |= (long)value << (8 * i);
            if (inHeader)
            {
                _crc.Update(value);
            }
        }

        return number;
    }

    private byte Next()
    {
        Require(HasInput());
        return _input[_position++];
    }

    private bool HasInput()
    {
        if (_position == _length)
        {
            // The inflater reads ahead and gives a few bytes back at a member's end, so the last ones are kept.
            int kept = Math.Min(_length, sizeof(long));
            Buffer.BlockCopy(_input, _length - kept, _input, 0, kept);
            _length = kept + packed.Read(_input, kept, _input.Length - kept);
            _position = kept;
        }

        return _position < _length;
    }
}
