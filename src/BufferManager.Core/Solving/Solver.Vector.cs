using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

internal readonly partial record struct Solver
{
    [MethodImpl(Jit.Inline)]
    static partial void AdvanceByVector(ref Slide slide, int last, int alignment)
    {
        if (Lanes.AreSupported)
        {
            if (slide.Length >= Leap.MinLength)
            {
                Leap.Advance(ref slide, last, alignment);
            }

            VectorKernel.Advance(ref slide, last, alignment);
        }
    }
}
