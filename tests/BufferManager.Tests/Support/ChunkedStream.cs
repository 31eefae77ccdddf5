using BufferManager.Text;

namespace BufferManager.Tests;

/// <summary>A pipe that hands out its bytes in pieces of the given sizes, over and over.</summary>
internal sealed class ChunkedStream(byte[] bytes, int[] sizes) : ReadOnlyStream
{
    private int _position;
    private int _reads;

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = Math.Min(Math.Min(count, sizes[_reads++ % sizes.Length]), bytes.Length - _position);
        Array.Copy(bytes, _position, buffer, offset, count);
        _position += count;
        return count;
    }
}
