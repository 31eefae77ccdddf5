using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>
/// The unlocked runs of a live pool, so that saying why there is no window does not cost a pass over it either.
/// It is a segment tree whose nodes are computed on demand, and each is cleared when it changes.
/// </summary>
internal sealed class RunIndex
{
    private const int LeafLength = 4096;

    // Node 1 is the root, and the halves of node n are 2n and 2n + 1. A node with a Count of 0 is not computed yet.
    private readonly UnlockedRuns[] _tree;
    private readonly int _leaves = 1;

    public RunIndex(int bufferCount)
    {
        while (_leaves * LeafLength < bufferCount)
        {
            _leaves *= 2;
        }

        _tree = new UnlockedRuns[2 * _leaves];
    }

    public UnlockedRuns Of(ulong[] cells, int start, int end) => Of(cells, start, end, node: 1, _leaves * LeafLength);

    public void Forget(int start, int end)
    {
        for (int leaf = start / LeafLength; leaf * LeafLength < end; leaf++)
        {
            for (int node = _leaves + leaf; _tree[node].Count > 0; node /= 2)
            {
                _tree[node] = default;
            }
        }
    }

    /// <summary>The range lies within the node, which spans <paramref name="length"/> buffers.</summary>
    private UnlockedRuns Of(ulong[] cells, int start, int end, int node, int length)
    {
        bool isWhole = end - start == length;
        if (start >= end || (isWhole && _tree[node].Count > 0))
        {
            return isWhole ? _tree[node] : default;
        }

        int middle = (start & -length) + (length / 2);
        UnlockedRuns runs = length == LeafLength
            ? UnlockedRuns.Of(cells, start, end)
            : Of(cells, start, Math.Min(end, middle), 2 * node, length / 2)
                .Then(Of(cells, Math.Max(start, middle), end, (2 * node) + 1, length / 2));
        if (isWhole)
        {
            _tree[node] = runs;
        }

        return runs;
    }
}
