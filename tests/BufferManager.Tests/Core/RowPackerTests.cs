using System.Text;
using BufferManager.Maps;

namespace BufferManager.Tests;

public class RowPackerTests
{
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
