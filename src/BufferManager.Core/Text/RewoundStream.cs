namespace BufferManager.Text;

/// <summary>A stream from its start again, after its first bytes have been looked at. Disposing it leaves the stream open.</summary>
internal sealed class RewoundStream(byte[] start, int length, Stream rest) : ReadOnlyStream
{
    private int _position;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_position == length)
        {
            return rest.Read(buffer, offset, count);
        }

        int copied = Math.Min(count, length - _position);
        Buffer.BlockCopy(start, _position, buffer, offset, copied);
        _position += copied;
        return copied;
    }
}
