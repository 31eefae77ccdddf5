using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>The rule of a policy that takes the blocks one by one.</summary>
internal interface IBlockRule
{
    /// <summary>Asks for a block. Returns the buffer that it is loaded into, or <see cref="Policy.Hit"/>.</summary>
    int Access(ulong block);
}

/// <summary>Serves requests by such a rule. The rule is a struct, so that it is compiled into the loop.</summary>
internal sealed class BlockPolicy<TRule>(int bufferCount, TRule rule) : Policy(bufferCount)
    where TRule : struct, IBlockRule
{
    private TRule _rule = rule;

    [MethodImpl(Jit.Hot)]
    protected override void Serve(ulong firstBlock, int count, CancellationToken cancellation)
    {
        // A local copy can live in registers.
        TRule local = _rule;
        int previous = NoRead;
        for (ulong block = firstBlock; count > 0; block++, count--)
        {
            int buffer = local.Access(block);
            if (buffer == Hit)
            {
                Hits++;
                previous = NoRead;
            }
            else
            {
                CountLoad(buffer, previous);
                previous = buffer;
            }
        }

        _rule = local;
    }
}
