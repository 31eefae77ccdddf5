using System.Text;
using BufferManager.Contest;
using BufferManager.Maps;

namespace BufferManager.Tests;

public class RowPackerTests
{
    // Two rows of 16 states fill two words exactly. The packer reads up to 8 bytes past the second row's line end.
    [Theory]
    [InlineData(42, 2, 2)]
    [InlineData(41, 2, 0)]
    [InlineData(42, 1, 0)]
    public void Rows_are_packed_only_if_the_text_and_the_cells_have_room(int textLength, int words, int expected)
    {
        byte[] text = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("1234567812345678\n", 3)))[..textLength];

        Assert.Equal(expected, RowPacker.PackAlike(text, 0, 16, 17, most: 2, new ulong[words], 0));
    }

    // A CR at the end of a piece may be the first half of a CRLF. Old bytes beyond the piece must not decide that.
    [Fact]
    public void The_last_row_of_a_piece_is_left_for_the_line_reader()
    {
        byte[] text = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("1234567812345678\r", 8)));
        var open = new OpenCase();
        open.Begin(bufferCount: 1000, blockCount: 1, line: 1);

        Assert.Equal(3, open.Append(StateLines.At(text, 0, end: 4 * 17)));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(17)]
    [InlineData(34)]
    [InlineData(75)]
    [InlineData(80)]
    public void Any_byte_at_any_place_ends_the_rows_unless_it_is_a_state(int width)
    {
        string row = RandomMap.Create(width, width, 0.1, 0.1).State;
        var cases =
            from before in Enumerable.Range(0, 2)
            from column in Enumerable.Range(0, width)
            from value in Enumerable.Range(0, 256)
            select (before, column, value);
        foreach (var (before, column, value) in cases)
        {
            byte[] text = Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(row + "\n", 4)));
            text[width + 1 + column] = (byte)value;
            var map = new MapBuilder();
            map.Reset(4 * width);
            map.Append(text, 0, before);

            int rows = map.AppendRows(text, 0, width, width + 1, 3);

            bool isState = "0123456789*".Contains((char)value);
            Assert.Equal(isState ? 3 : column == 0 ? 0 : 1, rows);
            Assert.Equal(isState ? width : column, StateBytes.CountFrom(text, width + 1, text.Length));
            map.Append((byte)'5');
            string taken = Encoding.ASCII.GetString(text, 0, rows * (width + 1)).Replace("\n", "");
            Assert.Equal(row[..before] + taken + "5", map.TryBuild().State);
        }
    }
}
