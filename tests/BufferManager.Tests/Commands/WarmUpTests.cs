using BufferManager.Commands;

namespace BufferManager.Tests;

public class WarmUpTests
{
    // At import, a fault in these cases would be silent and would only make the first call slow again.
    [Fact]
    public void Both_cases_are_read_and_solved() => Assert.Equal([1, 11], WarmUp.Solve().Select(window => window.Start));
}
