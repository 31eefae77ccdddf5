using System.Text;
using BufferManager.TestSets;

namespace BufferManager.Tests;

public class SolutionTestTests
{
    [Fact]
    public void The_cases_are_found_again_in_the_bytes_of_the_input()
    {
        SolutionTest test = new("two", [SolutionTest.Case(new string('9', 80) + "1", 1), SolutionTest.Case("*", 2)]);

        IEnumerable<(string, string)> runs = test.Runs(singleCase: true).Select(run => (Encoding.ASCII.GetString(run.Input), run.Expected));

        Assert.Equal([($"81 1\n{new string('9', 80)}\n1\n", "81"), ("1 2\n*\n", "0")], runs);
        Assert.Equal("*", test.ReadCase(1).Map.State);
    }

    [Fact]
    public void A_file_with_all_states_on_one_line_needs_little_more_memory_than_its_length()
    {
        const int States = 100_000;

        SolutionTest test = new("long line", [SolutionTest.Case(new string('9', States), 1)], expectedBytes: States);

        Assert.InRange(test.Input.Array.Length, States, States * 1.03);
    }
}
