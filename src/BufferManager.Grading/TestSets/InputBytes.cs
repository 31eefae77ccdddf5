using System.Text;
using BufferManager.Contest;

namespace BufferManager.TestSets;

/// <summary>Writes cases in the judge's exact layout into one array, and finds them in it again.</summary>
internal sealed class InputBytes : IDisposable
{
    private const byte LineEnd = (byte)'\n';

    /// <summary>The count line is known only at the end, so this much room is left for it.</summary>
    private const int CountLineRoom = 12;

    /// <summary>The judge's layout can be a little longer than the user's, for example if that has all states on one line.</summary>
    private const double SpareShare = 0.02;
    private const int MaxFirstCapacity = 1 << 30;

    private readonly MemoryStream _bytes;
    private readonly StreamWriter _writer;
    private int _caseCount;

    /// <param name="expectedBytes">With a good estimate the array never grows, which would take three times the memory.</param>
    public InputBytes(long expectedBytes)
    {
        _bytes = new MemoryStream((int)Math.Min(CountLineRoom + (expectedBytes * (1 + SpareShare)), MaxFirstCapacity));
        _bytes.Position = CountLineRoom;
        _writer = new StreamWriter(_bytes, Encoding.ASCII) { NewLine = "\n" };
    }

    /// <summary>The cases of an input that has a count line. A blank line comes before each one, and nowhere else.</summary>
    public static IEnumerable<ArraySegment<byte>> SplitCases(ArraySegment<byte> input)
    {
        byte[] bytes = input.Array!;
        int end = input.Offset + input.Count;
        int blankLine = NextBlankLine(bytes, input.Offset, end);
        while (blankLine < end)
        {
            int start = blankLine + 1;
            blankLine = NextBlankLine(bytes, start, end);
            yield return new ArraySegment<byte>(bytes, start, blankLine - start);
        }
    }

    public void Add(BufferRequest request)
    {
        _caseCount++;
        _writer.WriteLine();
        foreach (string line in ContestFormat.CaseLines(request))
        {
            _writer.WriteLine(line);
        }
    }

    /// <summary>The whole input, once all cases have been added.</summary>
    public ArraySegment<byte> WithCountLine()
    {
        byte[] countLine = Encoding.ASCII.GetBytes($"{_caseCount}\n");
        int start = CountLineRoom - countLine.Length;
        _writer.Flush();
        _bytes.Position = start;
        _bytes.Write(countLine, 0, countLine.Length);
        return new ArraySegment<byte>(_bytes.GetBuffer(), start, (int)_bytes.Length - start);
    }

    public void Dispose() => _writer.Dispose();

    /// <summary>Returns the end if there is no more blank line.</summary>
    private static int NextBlankLine(byte[] bytes, int lineStart, int end)
    {
        while (lineStart < end && bytes[lineStart] != LineEnd)
        {
            lineStart = Array.IndexOf(bytes, LineEnd, lineStart) + 1;
        }

        return lineStart;
    }
}
