using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>Checks and packs a fixed number of characters at once.</summary>
internal unsafe interface IPacker
{
    /// <summary>How many characters.</summary>
    int Size { get; }

    /// <summary>Whether any character so far was not a state.</summary>
    bool HasSeenNonState { get; }

    void Pack(byte* characters, byte* cells);
}

/// <summary>Packs rows of text straight into cells, with the widest packer that fits in a row.</summary>
internal static unsafe partial class RowPacker
{
    /// <summary>Packs one row, which is known to be states, from cell <paramref name="index"/> on.</summary>
    [MethodImpl(Jit.Inline)]
    public static void PackOne(byte[] text, int start, int width, ulong[] cells, int index)
    {
        if (Pack(new Rows(text, start, width, Stride: 0, Count: 1), cells, index) == 0)
        {
            for (int i = 0; i < width; i++)
            {
                Cells.Set(cells, index + i, Cells.FromState(text[start + i]));
            }
        }
    }

    /// <summary>
    /// Packs up to <paramref name="most"/> rows that lie <paramref name="stride"/> apart, and returns how many, which may
    /// be none. It takes a row only if it is all states, ends with the same line end as the first, and has a state after
    /// that. One more row must be in the text. The cells after those taken are left with any value.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static int PackAlike(byte[] text, int start, int width, int stride, int most, ulong[] cells, int index) =>
        stride - width < sizeof(ulong) ? Pack(new Rows(text, start, width, stride, most), cells, index) : 0;

    [MethodImpl(Jit.Inline)]
    private static int Pack(in Rows rows, ulong[] cells, int index)
    {
        // The loops use pointers, so their bounds are checked here. Rows that fail are packed more slowly by the caller.
        long reach = rows.Stride == 0 ? rows.Width : ((long)rows.Count * rows.Stride) + sizeof(ulong);
        long cellsEnd = index + ((long)rows.Count * rows.Width);
        bool isInBounds = rows.Start + reach <= rows.Text.Length && cellsEnd <= (long)cells.Length * Cells.PerWord;
        if (!isInBounds || rows.Width < default(WordPacker).Size + 2 || !BitConverter.IsLittleEndian)
        {
            return 0;
        }

        int taken = -1;
        PackByVector(rows, cells, index, ref taken);
        return taken >= 0 ? taken : Pack<WordPacker>(rows, cells, index);
    }

    static partial void PackByVector(in Rows rows, ulong[] cells, int index, ref int taken);

    /// <summary>The width is known in advance, so the processor can begin a row before the last one is checked.</summary>
    [MethodImpl(Jit.Hot)]
    private static int Pack<TPacker>(in Rows rows, ulong[] cells, int index)
        where TPacker : struct, IPacker
    {
        fixed (byte* first = &rows.Text[rows.Start])
        fixed (ulong* words = cells)
        {
            nint width = rows.Width;
            nint stride = rows.Stride;
            int count = rows.Count;
            ulong gapMask = (1UL << (8 * (int)(stride - width))) - 1;
            ulong gap = stride == 0 ? 0 : *(ulong*)(first + width);
            TPacker packer = default;
            byte* row = first;
            nint cell = index;
            for (int taken = 0; taken < count; taken++, row += stride, cell += width)
            {
                // A packer fills whole bytes, so a cell that shares its byte with another row goes alone.
                byte* from = row;
                byte* to = (byte*)words + (cell >> 1);
                nint length = width;
                if (((cell | width) & 1) != 0)
                {
                    if (!Cells.IsState(row[0]) || !Cells.IsState(row[width - 1]))
                    {
                        return taken;
                    }

                    if ((cell & 1) != 0)
                    {
                        *to = (byte)((*to & 15) | (*from << 4));
                        to++;
                        from++;
                        length--;
                    }

                    if ((length & 1) != 0)
                    {
                        length--;
                        to[length >> 1] = (byte)Cells.FromState(from[length]);
                    }
                }

                // The last step may overlap the one before it.
                byte* last = from + length - packer.Size;
                byte* lastTo = to + ((length - packer.Size) >> 1);
                Debug.Assert(last >= from && last + packer.Size <= first + (rows.Text.Length - rows.Start));
                Debug.Assert(lastTo + (packer.Size >> 1) <= (byte*)(words + cells.Length));
                Debug.Assert(stride == 0 || row + width + sizeof(ulong) <= first + (rows.Text.Length - rows.Start));
                for (; from < last; from += packer.Size, to += packer.Size >> 1)
                {
                    packer.Pack(from, to);
                }

                packer.Pack(last, lastTo);
                if (packer.HasSeenNonState)
                {
                    return taken;
                }

                // The line end must be that of the first row, and another row must follow.
                if (stride != 0 && (((*(ulong*)(row + width) ^ gap) & gapMask) != 0 || !Cells.IsState(row[stride])))
                {
                    return taken;
                }
            }

            return count;
        }
    }

    /// <summary>Rows of one width in a text. A row on its own has a stride of 0.</summary>
    private readonly record struct Rows(byte[] Text, int Start, int Width, int Stride, int Count);

    private struct WordPacker : IPacker
    {
        private ulong _nonStates;

        public readonly int Size => sizeof(ulong);

        public readonly bool HasSeenNonState => _nonStates != 0;

        [MethodImpl(Jit.Inline)]
        public void Pack(byte* characters, byte* cells)
        {
            ulong word = *(ulong*)characters;
            _nonStates |= StateBytes.NonStates(word);
            word &= Cells.LowCells;
            word = (word | (word >> 4)) & 0x00FF00FF00FF00FF;
            word |= word >> 8;
            *(ushort*)cells = (ushort)word;
            *(ushort*)(cells + 2) = (ushort)(word >> 32);
        }
    }
}
