using BufferManager.Solving;

namespace BufferManager.Tests;

public class WindowFinderTests
{
    private static readonly Gen<(string State, int Length, int Alignment)> Requests = Gen.Select(
        Pools.OfLength(Gen.Int[1, 400]),
        Gen.OneOf(Gen.Int[1, 6], Gen.Int[1, 90]),
        Gen.OneOf(Gen.Const(1), Gen.Int[1, 8], Gen.Int[1, 450]));

    [Fact]
    public void The_best_aligned_window_matches_brute_force_in_every_property() => Requests.Check(sample =>
    {
        var (state, length, alignment) = sample;
        var (start, cost) = BruteForce.Top(state, length, 1, alignment).FirstOrDefault();

        FlushWindow window = BufferMap.Parse(state).FindWindow(length, alignment);

        Assert.Equal(
            start > 0
                ? (true, start, start + length - 1, cost, state.Substring(start - 1, length).Count(digit => digit != '0'), false)
                : (false, 0, 0, (long?)null, 0, true),
            (window.Found, window.Start, window.End, window.Cost, window.FlushCount, window.Reason is not null));
    }, runs: 1500);

    [Fact]
    public void Disjoint_windows_match_brute_force_whatever_the_stretch() =>
        Gen.Select(Requests, Gen.Int[1, 150]).Check(sample =>
        {
            var ((state, length, alignment), stretch) = sample;
            var windows = new DisjointWindows(
                (first, last) => new Solver(BufferMap.Parse(state).Packed, length, alignment).Search(first, last),
                new WindowQuery(state.Length, length, alignment, 1, int.MaxValue),
                stretch);

            var taken = new List<(int, long)>();
            while (windows.Take() is { } window)
            {
                taken.Add((window.Start + 1, window.Cost));
            }

            Assert.Equal(BruteForce.Top(state, length, int.MaxValue, alignment), taken);
        }, runs: 1500);

    [Fact]
    public void Top_matches_brute_force_across_stretches_of_the_real_size() =>
        Gen.Select(Pools.OfLength(Gen.Int[8000, 13000]), Gen.Int[1, 40], Gen.Int[1, 3]).Check(sample =>
        {
            var (state, length, alignment) = sample;

            var windows = BufferMap.Parse(state).FindWindows(length, 50, alignment).Where(window => window.Found);

            Assert.Equal(BruteForce.Top(state, length, 50, alignment),
                windows.Select(window => (window.Start, window.Cost.Value)));
        }, runs: 20);

    [Theory]
    [InlineData("123", 4, 1, "The pool is too small: it has 3 buffers.")]
    [InlineData("123", int.MaxValue, 1, "The pool is too small: it has 3 buffers.")]
    [InlineData("***", 1, 1, "The longest unlocked run is 0 buffers.")]
    [InlineData("1*1", 2, 1, "The longest unlocked run is 1 buffer.")]
    [InlineData("*11*", 2, 2, "The longest unlocked run is 2 buffers, but no window in one is aligned to 2.")]
    public void No_window_is_one_result_with_a_reason(string state, int length, int alignment, string reason)
    {
        Assert.Equal(reason, BufferMap.Parse(state).FindWindow(length, alignment).Reason);
        Assert.Equal(reason, Assert.Single(BufferMap.Parse(state).FindWindows(length, 5, alignment)).Reason);
    }

    [Fact]
    public void A_range_gives_the_windows_of_a_pool_that_is_locked_outside_it() =>
        Gen.Select(Requests, Gen.Int[1, 200], Gen.Int[0, 300]).Check(sample =>
        {
            var ((state, length, alignment), first, more) = sample;
            string fenced = string.Concat(
                state.Select((character, index) => index + 1 >= first && index + 1 <= first + more ? character : '*'));

            var windows = BufferMap.Parse(state).FindWindows(length, 4, alignment, first, first + more)
                .Where(window => window.Found);

            Assert.Equal(BruteForce.Top(fenced, length, 4, alignment),
                windows.Select(window => (window.Start, window.Cost.Value)));
        }, runs: 1500);

    [Theory]
    [InlineData(2, 3, "The range is too small: it has 2 of the pool's 8 buffers.")]
    [InlineData(int.MaxValue, int.MaxValue, "The range is too small: it has 0 of the pool's 8 buffers.")]
    [InlineData(3, 99, "The longest unlocked run in the range is 2 buffers.")]
    public void A_range_with_no_window_says_why(int first, int last, string reason) =>
        Assert.Equal(reason, BufferMap.Parse("1111*1*1").FindWindow(3, 1, first, last).Reason);
}
