using BufferManager.Text;

namespace BufferManager.Downloads;

/// <summary>Copies the content of items. A failure to read becomes an InvalidDataException, to tell it from a full disk.</summary>
internal sealed class ItemReader(CancellationToken cancellation)
{
    private readonly byte[] _buffer = new byte[1 << 16];

    public CancellationToken Cancellation => cancellation;

    public static T Reading<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw new InvalidDataException(exception.Message, exception);
        }
    }

    /// <summary>Returns the checksum of the content, which must have exactly the given length.</summary>
    public uint Copy(Func<Stream> open, long length, Stream target)
    {
        using Stream source = Reading(open);
        uint checksum = 0;
        long left = length;
        while (Reading(() => source.Read(_buffer, 0, _buffer.Length)) is > 0 and int count)
        {
            cancellation.ThrowIfCancellationRequested();
            left -= count;
            if (left < 0)
            {
                break;
            }

            checksum = Crc32.Add(checksum, _buffer, count);
            target.Write(_buffer, 0, count);
        }

        return left == 0 ? checksum : throw new InvalidDataException("Its content does not have the stated length.");
    }
}
