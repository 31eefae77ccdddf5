using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>The rule of a policy that takes the blocks one by one.</summary>
internal interface IBlockRule
{
    /// <summary>Asks for a block. Returns the buffer that it is loaded into, or -1 for a hit.</summary>
    int Access(ulong block);
}

/// <summary>Serves requests by such a rule. The rule is a struct, so that it is compiled into the loop.</summary>
internal sealed class BlockPolicy<TRule>(int bufferCount, TRule rule) : Policy(bufferCount)
    where TRule : struct, IBlockRule
{
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Style", "IDE0044", Justification = "The rule changes; a read-only one would be copied for each call.")]
    private TRule _rule = rule;

    [MethodImpl(Jit.Hot)]
    public override void Serve(ulong firstBlock, int count)
    {
        int previous = NoRead;
        for (ulong block = firstBlock; count > 0; block++, count--)
        {
            int buffer = _rule.Access(block);
            if (buffer < 0)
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
    }
}
