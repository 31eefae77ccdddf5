using BufferManager.Commands;

namespace BufferManager.Tests;

/// <summary>A report shows every state of a full line, at any width.</summary>
public class ExcerptTests
{
    private static readonly string States = new string('7', 78) + "21";
    private static readonly string Input = $"80 1\n{States}\n";

    [Theory]
    [InlineData(84, true, "    ")]
    [InlineData(83, true, "")]
    [InlineData(80, true, "")]
    [InlineData(79, false, "")]
    public void A_full_line_is_indented_only_if_there_is_room(int width, bool isScreen, string indent) =>
        Assert.Equal([indent + "80 1", indent + States], Excerpt.OfInput(Input, width, isScreen));

    [Fact]
    public void On_a_screen_that_is_too_narrow_the_break_in_a_line_is_marked() =>
        Assert.Equal(
            ["    80 1", $@"    {States[..74]}\", "    777721", @"    (\ means that the same line goes on.)"],
            Excerpt.OfInput(Input, 79, isScreen: true));

    [Fact]
    public void A_line_that_just_fits_is_not_marked() =>
        Assert.Equal("    " + States[..74], Excerpt.OfInput($"{States[..74]}\n{States}", 79, isScreen: true).First());
}
