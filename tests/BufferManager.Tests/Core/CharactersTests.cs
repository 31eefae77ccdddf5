using System.Text;
using BufferManager.Text;

namespace BufferManager.Tests;

public class CharactersTests
{
    [Theory]
    [InlineData("C280", "\u0080")]
    [InlineData("DFBF", "\u07FF")]
    [InlineData("E0A080", "\u0800")]
    [InlineData("E09FBF", "\uFFFD\uFFFD\uFFFD")]
    [InlineData("ED9FBF", "\uD7FF")]
    [InlineData("EDA080", "\uFFFD\u00A0\uFFFD")]
    [InlineData("EDBFBF", "\uFFFD\uFFFD\uFFFD")]
    [InlineData("EE8080", "\uE000")]
    [InlineData("F0908080", "\U00010000")]
    [InlineData("F08FBFBF", "\uFFFD\uFFFD\uFFFD\uFFFD")]
    [InlineData("F48FBFBF", "\U0010FFFF")]
    [InlineData("F4908080", "\uFFFD\uFFFD\uFFFD\uFFFD")]
    [InlineData("C141", "\uFFFDA")]
    [InlineData("E282", "\uFFFD")]
    [InlineData("A0FF", "\u00A0\uFFFD")]
    [InlineData("EFBFBD41", "\uFFFDA")]
    public void Only_well_formed_UTF_8_is_a_character(string hex, string expected) =>
        Assert.Equal(expected, Characters.Decode(Convert.FromHexString(hex), 0, hex.Length / 2));

    [Theory]
    [InlineData("a", true)]
    [InlineData("\u0416", true)]
    [InlineData("\U0001F600", true)]
    [InlineData("-", false)]
    [InlineData("\u2212", false)]
    [InlineData("\uFF11", false)]
    public void A_title_begins_with_nothing_that_begins_a_number(string initial, bool isLetter) =>
        Assert.Equal(isLetter, Characters.IsLetter(Rune.GetRuneAt(initial, 0).Value));

    [Fact]
    public void Control_characters_are_binary_except_those_that_text_has() =>
        Assert.Equal([7, 8, 9, 10, 11, 12, 13, 26, 27, 32], Enumerable.Range(0, 33).Where(character => !Characters.IsBinary(character)));
}
