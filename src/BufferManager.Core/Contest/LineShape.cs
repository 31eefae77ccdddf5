using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Contest;

/// <summary>The measures of a line that holds states, and at most spaces or tabs around them.</summary>
/// <param name="Indent">The blanks before the states.</param>
/// <param name="Width">The states.</param>
/// <param name="Length">All its bytes, with the line end.</param>
/// <param name="End">The line end.</param>
internal readonly record struct LineShape(int Indent, int Width, int Length, LineEnd End)
{
    public bool HasBlanks => Length != Width + (End == LineEnd.CrLf ? 2 : 1);

    /// <summary>The shape of the line at <paramref name="start"/>. Its width is 0 if it is no such line, or is not all there yet.</summary>
    [MethodImpl(Jit.Inline)]
    public static LineShape At(byte[] text, int start, int end)
    {
        int first = SkipBlanks(text, start, end);
        int width = StateBytes.CountFrom(text, first, end);
        int after = SkipBlanks(text, first + width, end);
        LineEnd lineEnd = after == end ? LineEnd.None
            : text[after] == '\n' ? LineEnd.Lf
            : text[after] != '\r' || after + 1 == end ? LineEnd.None
            : text[after + 1] == '\n' ? LineEnd.CrLf : LineEnd.Cr;
        return lineEnd == LineEnd.None ? default : new LineShape(first - start, width, after - start + (lineEnd == LineEnd.CrLf ? 2 : 1), lineEnd);
    }

    /// <summary>Appends the line at <paramref name="start"/>, which has this shape, and all that follow it alike and fit. Returns how many.</summary>
    [MethodImpl(Jit.Inline)]
    public int AppendRun(MapBuilder map, byte[] text, int start, int end)
    {
        int most = Math.Min((end - start) / Length, map.Room / Width);

        int lines = most > 2 ? map.AppendRows(text, start + Indent, Width, Length, most - 1) : 0;
        if (lines == 0)
        {
            map.Append(text, start + Indent, Width);
            return 1;
        }

        return lines;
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
