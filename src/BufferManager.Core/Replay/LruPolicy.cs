using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// Least recently used. The buffers form a ring in order of use, free ones first, so a miss
/// makes the oldest the newest just by moving on one place.
/// </summary>
internal sealed class LruPolicy : Policy
{
    private readonly int[] _newer;
    private readonly int[] _older;
    private int _oldest;

    public LruPolicy(int bufferCount)
        : base(Lru, bufferCount)
    {
        _newer = new int[bufferCount];
        _older = new int[bufferCount];
        for (int buffer = 0; buffer < bufferCount; buffer++)
        {
            Link(buffer, buffer + 1 < bufferCount ? buffer + 1 : 0);
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void Serve(ulong firstBlock, int count)
    {
        // The buffer that would continue the current transfer, or 0 outside a read.
        int following = 0;
        for (ulong block = firstBlock; count > 0; block++, count--)
        {
            int buffer = Resident.Find(block);
            if (buffer >= 0)
            {
                Hits++;
                following = 0;
            }
            else
            {
                buffer = _oldest;
                Reads += following == 0 ? 1 : 0;
                Transfers += following == 0 || buffer != following ? 1 : 0;
                Resident.Load(block, buffer);
                following = buffer + 1;
            }

            MakeNewest(buffer);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void MakeNewest(int buffer)
    {
        if (buffer == _oldest)
        {
            _oldest = _newer[buffer];
            return;
        }

        Link(_older[buffer], _newer[buffer]);
        Link(_older[_oldest], buffer);
        Link(buffer, _oldest);
    }

    [MethodImpl(Jit.Inline)]
    private void Link(int older, int newer)
    {
        _newer[older] = newer;
        _older[newer] = older;
    }
}
