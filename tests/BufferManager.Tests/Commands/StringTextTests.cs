using System.Text;
using BufferManager.Commands;
using BufferManager.Text;

namespace BufferManager.Tests;

public class StringTextTests
{
    [Theory]
    [InlineData("a")]
    [InlineData("\u20AC")]
    [InlineData("\U0001F600")]
    public void Lines_around_the_length_of_a_piece_keep_every_character(string character)
    {
        foreach (int length in Enumerable.Range(4093, 6))
        {
            string[] lines =
                [new string('x', length) + character, new string('y', length), string.Concat(Enumerable.Repeat(character, 9000))];

            Assert.Equal(
                string.Join('\n', lines) + "\n",
                string.Concat(Pieces(text => Array.ForEach(lines, text.AddLines)).Select(piece => piece.Text)));
        }
    }

    [Theory]
    [InlineData("", "\n")]
    [InlineData("a", "a\n")]
    [InlineData("a\n", "a\n")]
    public void A_line_is_ended_once(string line, string expected) =>
        Assert.Equal([(expected, 0), ("", 0)], Pieces(text => text.AddLines(line)));

    [Fact]
    public void Skipped_lines_are_told_once_with_the_piece_below_them() =>
        Assert.Equal([("a\nb\n", 0), ("c\n", 5), ("d\n", 0), ("", 0)], Pieces(text =>
        {
            text.AddLines("a");
            text.SkipLines(0);
            text.AddLines("b");
            text.SkipLines(2);
            text.SkipLines(3);
            text.AddLines("c");
            text.Flush();
            text.AddLines("d");
        }));

    private static List<(string Text, long LinesSkipped)> Pieces(Action<StringText> write)
    {
        List<(string, long)> pieces = [];
        var text =
            new StringText((TextPiece piece) => pieces.Add((Encoding.UTF8.GetString(piece.Bytes, 0, piece.Length), piece.LinesSkipped)));
        write(text);
        text.End();
        return pieces;
    }
}
