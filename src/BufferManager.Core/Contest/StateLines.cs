using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Contest;

/// <summary>
/// A line of states with at most spaces or tabs around them. The lines below it are likely to have the same measures.
/// </summary>
/// <param name="Text">The piece that holds it.</param>
/// <param name="Start">Where its states begin.</param>
/// <param name="Width">The number of its states.</param>
/// <param name="Stride">All its bytes, with the line end.</param>
/// <param name="BytesLeft">The bytes from its beginning to the end of the piece.</param>
/// <param name="End">Its line end.</param>
internal readonly record struct StateLines(byte[] Text, int Start, int Width, int Stride, int BytesLeft, LineEnd End)
{
    public bool HasBlanks => Stride != Width + LengthOf(End);

    /// <summary>Whether the next line, which must be in the piece, has only blanks where this one has its indent.</summary>
    [MethodImpl(Jit.Inline)]
    public bool IsNextIndentedAlike()
    {
        int nextStart = Start + Stride;
        int nextLine = SkipBlanks(Text, Start + Width, nextStart) + LengthOf(End);
        return SkipBlanks(Text, nextLine, nextStart) == nextStart;
    }

    /// <summary>
    /// Measures the line at <paramref name="start"/>. The width is 0 if it is no such line, or is not all there yet.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static StateLines At(byte[] text, int start, int end)
    {
        int first = SkipBlanks(text, start, end);
        int width = StateBytes.CountFrom(text, first, end);
        int after = SkipBlanks(text, first + width, end);
        LineEnd lineEnd = LineEndAt(text, after, end);
        return lineEnd == LineEnd.None
            ? default
            : new StateLines(text, first, width, after + LengthOf(lineEnd) - start, end - start, lineEnd);
    }

    [MethodImpl(Jit.Inline)]
    private static int LengthOf(LineEnd end) => end == LineEnd.CrLf ? 2 : 1;

    [MethodImpl(Jit.Inline)]
    private static LineEnd LineEndAt(byte[] text, int position, int end)
    {
        if (position < end && text[position] == '\n')
        {
            return LineEnd.Lf;
        }

        if (position + 1 < end && text[position] == '\r')
        {
            return text[position + 1] == '\n' ? LineEnd.CrLf : LineEnd.Cr;
        }

        return LineEnd.None;
    }

    [MethodImpl(Jit.Inline)]
    private static int SkipBlanks(byte[] text, int position, int end)
    {
        while (position < end && text[position] is (byte)' ' or (byte)'\t')
        {
            position++;
        }

        return position;
    }
}
