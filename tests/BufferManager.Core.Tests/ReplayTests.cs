using BufferManager.Replay;

namespace BufferManager.Tests;

public class ReplayTests
{
    // Blocks lie near 0, across 2^32 or at the top of 64 bits, in a range of a few pools, so that hits cut up the pool.
    private static readonly Gen<(int Size, (ulong First, int Count)[] Trace)> Workloads =
        from size in Gen.OneOf(Gen.Int[1, 20], Gen.Int[60, 140])
        from origin in Gen.OneOfConst(0UL, uint.MaxValue - 10UL, ulong.MaxValue - 1000)
        from longest in Gen.OneOfConst(3, size, 2 * size)
        from trace in Gen.Select(Gen.Int[0, 3 * size], Gen.Int[1, longest], (offset, count) => (origin + (ulong)offset, count)).Array[1, 50]
        select (size, trace);

    [Fact]
    public void Lru_agrees_with_the_naive_model() => Workloads.Check(
        work => Assert.Equal(new NaiveReplay(work.Size).Lru(work.Trace), Counts(Play(work.Trace, [work.Size], ["Lru"]).Single())));

    [Fact]
    public void FlushWindow_agrees_with_the_naive_model_where_reads_are_halved()
    {
        int halvings = 0;
        Gen.Select(Workloads, Gen.Int[1, 9], Gen.Int[0, 9], Gen.OneOfConst(0, 1, 2, 3, 40)).Check(
            sample =>
            {
                var ((size, trace), initial, bonus, rate) = sample;
                var model = new NaiveReplay(size);

                ReplayResult result = Play(trace, [size], ["FlushWindow"], new Worthiness(initial, bonus, rate)).Single();

                Assert.Equal(model.FlushWindow(trace, initial, bonus, rate), Counts(result));
                halvings += model.Halvings;
            });

        Assert.True(halvings > 100, $"Only {halvings} reads were halved.");
    }

    [Fact]
    public void Pools_that_share_a_pass_do_not_affect_each_other() => Workloads.Check(
        work =>
        {
            foreach (ReplayResult shared in Play(work.Trace, [work.Size, 7], ["FlushWindow", "Lru"]))
            {
                Assert.Equal(Counts(Play(work.Trace, [shared.BufferCount], [shared.Policy]).Single()), Counts(shared));
                Assert.Equal((work.Trace.Length, work.Trace.Sum(request => request.Count)), (shared.Requests, shared.Blocks));
            }
        },
        runs: 50);

    [Fact]
    public void The_largest_aging_rate_ends_and_ages_everything()
    {
        // All are worth 1 after the third request, so the fourth evicts block 1 despite its hit.
        (ulong, int)[] trace = [(1, 1), (1, 1), (2, 1), (3, 1), (1, 1)];

        Assert.Equal(1, Play(trace, [2], ["FlushWindow"], new Worthiness(3, 2, int.MaxValue)).Single().Hits);
        Assert.Equal(2, Play(trace, [2], ["FlushWindow"], new Worthiness(3, 2, 0)).Single().Hits);
    }

    private static (long, long, long) Counts(ReplayResult result) => (result.Hits, result.Reads, result.Transfers);

    private static IEnumerable<ReplayResult> Play((ulong First, int Count)[] trace, int[] sizes, string[] policies, Worthiness worthiness = null)
    {
        var replay = new TraceReplay(null, sizes, policies, worthiness ?? Worthiness.Default, () => { });
        foreach ((ulong first, int count) in trace)
        {
            replay.Serve(first, count);
        }

        return replay.Results("");
    }
}
