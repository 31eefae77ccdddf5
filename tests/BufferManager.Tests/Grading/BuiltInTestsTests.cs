using System.Text;
using BufferManager.Judging;
using BufferManager.TestSets;

namespace BufferManager.Tests;

public class BuiltInTestsTests
{
    private static readonly SolutionTest[] Tests = BuiltInTests.Create(Seeded.Random().Next());

    public static TheoryData<Bug> Bugs => [.. Enum.GetValues<Bug>().Skip(1)];

    [Theory]
    [MemberData(nameof(Bugs))]
    public void Every_faulty_solution_is_caught(Bug bug) =>
        Assert.False(new Grader(Tests, singleCase: false).IsAccepted(ContestantProgram.With(bug)));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_same_solution_without_a_bug_is_accepted(bool singleCase) =>
        Assert.True(new Grader(Tests, singleCase).IsAccepted(ContestantProgram.With(Bug.None, singleCase)));

    [Fact]
    public void The_answers_are_those_of_brute_force()
    {
        // BruteForce would take a billion steps for a large case, so these use sums of prefixes instead.
        static int ByPrefixSums(string states, int k)
        {
            long[] sums = new long[states.Length + 1];
            for (int i = 0; i < states.Length; i++)
            {
                sums[i + 1] = sums[i] + (states[i] == '*' ? int.MaxValue : states[i] - '0');
            }

            return Enumerable.Range(1, Math.Max(0, states.Length - k + 1))
                .Select(start => (Cost: sums[start + k - 1] - sums[start - 1], Start: start))
                .Where(window => window.Cost < int.MaxValue).DefaultIfEmpty().Min().Start;
        }

        Assert.All(Tests, test => Assert.Equal(
            string.Join("\n\n", test.ReadCases().Select(request => (long)request.BufferCount * request.BlockCount > 20_000_000
                ? ByPrefixSums(request.Map.State, request.BlockCount)
                : BruteForce.Best(request.Map.State, request.BlockCount).Start)),
            test.Expected));
    }

    [Fact]
    public void A_seed_changes_only_the_random_tests()
    {
        static IEnumerable<(string Name, string Input)> Files(long seed) =>
            BuiltInTests.Create(seed).Select(test => (test.Name, Encoding.ASCII.GetString(test.Input)));

        Assert.Equal(Files(5), Files(5));
        Assert.Equal(
            Tests.Select(test => test.Name).Where(name => name.Contains("random")),
            Files(-5).Except(Files(5)).Select(file => file.Name));
    }
}
