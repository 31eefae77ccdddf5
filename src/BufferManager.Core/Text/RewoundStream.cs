namespace BufferManager.Text;

/// <summary>A stream from its start again, after its first bytes have been looked at. Disposing it leaves the stream open.</summary>
internal sealed class RewoundStream(MemoryStream start, Stream rest) : ReadOnlyStream
{
    public override int Read(byte[] buffer, int offset, int count)
    {
        Stream source = start.Position < start.Length ? start : rest;
        return source.Read(buffer, offset, count);
    }
}
