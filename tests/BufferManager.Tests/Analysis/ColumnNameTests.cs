using BufferManager.Tables;

namespace BufferManager.Tests;

public class ColumnNameTests
{
    [Theory]
    [InlineData("PINNING_BACKENDS", true)]
    [InlineData("PinningBackends", true)]
    [InlineData("\u00a0_Pinning \tBackends_ ", true)]
    [InlineData("pinning_backend", false)]
    [InlineData("pinning_backends 2", false)]
    [InlineData("pinning-backends", false)]
    [InlineData("_ ", false)]
    [InlineData("", false)]
    public void Only_letter_case_blanks_and_underscores_may_differ(string heading, bool matches) =>
        Assert.Equal(matches, ColumnName.Matches(heading, "pinning_backends"));
}
