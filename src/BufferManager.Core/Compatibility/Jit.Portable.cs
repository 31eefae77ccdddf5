using System.Runtime.CompilerServices;

namespace BufferManager;

internal static class Jit
{
    /// <summary>.NET Framework has no tiered compilation, so there is nothing to ask for.</summary>
    public const MethodImplOptions Hot = default;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
