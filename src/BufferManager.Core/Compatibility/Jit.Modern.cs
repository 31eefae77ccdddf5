using System.Runtime.CompilerServices;

namespace BufferManager;

internal static class Jit
{
    /// <summary>
    /// Compiles a hot loop with full optimisation on its first call. A short run ends before tiered
    /// compilation would get to it, and a module cannot change the settings of its host.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
