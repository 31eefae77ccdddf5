using System.Numerics;
using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

internal static unsafe partial class RowPacker
{
    [MethodImpl(Jit.Inline)]
    static partial void PackByVector(in Rows rows, ulong[] cells, int index, ref int taken)
    {
        // A row may give up a character at each end.
        if (Lanes.AreSupported && rows.Width >= Vector<byte>.Count + 2)
        {
            taken = Pack<VectorPacker>(rows, cells, index);
        }
    }

    private struct VectorPacker : IPacker
    {
        private Vector<byte> _nonStates;

        public readonly int Size => Vector<byte>.Count;

        public readonly bool HasSeenNonState => _nonStates != Vector<byte>.Zero;

        [MethodImpl(Jit.Inline)]
        public void Pack(byte* characters, byte* cells)
        {
            Vector<byte> loaded = Vector.Load(characters);
            _nonStates |= StateBytes.NonStates(loaded);
            Lanes.StorePairs(loaded & new Vector<byte>(15), cells);
        }
    }
}
