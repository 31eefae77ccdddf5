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

    public static TheoryData<string> Names => [.. Policies.Names, Policies.Bound];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_policy_agrees_with_the_naive_model_also_where_reads_are_halved(string policy)
    {
        int halvings = 0;
        Gen.Select(Workloads, Gen.Int[1, 9], Gen.Int[0, 9], Gen.OneOfConst(0, 1, 2, 3, 40)).Check(
            sample =>
            {
                var ((size, trace), initial, bonus, rate) = sample;
                var settings = new Worthiness(initial, bonus, rate);
                var model = new NaiveReplay(policy, size, settings);

                Assert.Equal(model.Play(trace), Counts(Play(trace, [size], [policy], settings).Single()));
                halvings += model.Halvings;
            }, runs: 300);

        Assert.Equal(policy.EndsWith("Window", StringComparison.Ordinal), halvings > 100);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_policy_agrees_with_the_naive_model_on_long_traces_in_the_smallest_pools_and_with_two_HIR_blocks(string policy)
    {
        foreach (int size in Enumerable.Range(1, 12).Append(200))
        {
            var random = new Random(size);
            (ulong, int)[] trace =
                [.. Enumerable.Range(0, 1000).Select(_ => ((ulong)(8 * size * Math.Pow(random.NextDouble(), 3)), random.Next(1, 4)))];

            Assert.Equal(new NaiveReplay(policy, size, Worthiness.Default).Play(trace), Counts(Play(trace, [size], [policy]).Single()));
        }
    }

    [Fact]
    public void No_policy_has_more_hits_than_Belady_which_wins_nothing_and_takes_no_win_away() => Workloads.Check(work =>
    {
        ReplayResult[] results = [.. Play(work.Trace, [work.Size], ["belady", "All"])];

        Assert.Equal(("Belady", ""), (results[0].Policy, results[0].WinsOn));
        Assert.All(results, result => Assert.InRange(result.Hits, 0, results[0].Hits));
        Assert.Equal(Play(work.Trace, [work.Size], ["All"]).Select(result => result.WinsOn), results[1..].Select(result => result.WinsOn));
    });

    [Fact]
    public void Belady_counts_only_after_the_warm_up() =>
        Assert.Equal((3, 1, 1), Counts(Play([(0, 4), (0, 2), (3, 2)], [4], ["Belady"], warmUp: 1).Single()));

    [Fact]
    public void Past_its_limit_Belady_gives_one_error()
    {
        var errors = new List<BufferInputException>();

        Assert.Empty(Play([.. Enumerable.Repeat((0UL, 1 << 24), 1000)], [4, 8], ["Belady"], report: errors.Add));
        Assert.Contains("its limit is 268,435,456", Assert.Single(errors).Message);
    }

    [Fact]
    public void No_policy_allocates_for_each_block() => Assert.All(Policies.Names, name =>
    {
        Policy policy = Policies.Make(name, 1000, Worthiness.Default);
        _ = BytesPerBlock(policy);

        Assert.InRange(BytesPerBlock(policy), 0, 0.1);
    });

    [Fact]
    public void Belady_keeps_little_more_than_four_bytes_for_each_block() => Assert.InRange(BytesPerBlock(new NextUses()), 4, 8);

    [Fact]
    public void Pools_that_run_side_by_side_give_in_order_what_each_gives_alone()
    {
        // Long enough for every batch to be used again.
        var random = new Random(1);
        (ulong First, int Count)[] trace = [.. Enumerable.Range(0, 50_000).Select(_ => ((ulong)random.Next(3000), random.Next(1, 9)))];

        ReplayResult[] shared = [.. Play(trace, [700, 7], ["all", "LRU"])];

        Assert.Equal([.. new[] { 700, 7 }.SelectMany(size => Policies.Names.Select(name => (size, name)))], shared.Select(result => (result.BufferCount, result.Policy)));
        Assert.All(shared, result =>
        {
            Policy alone = Policies.Make(result.Policy, result.BufferCount, Worthiness.Default);
            foreach ((ulong first, int count) in trace)
            {
                alone.Play(first, count, default);
            }

            Assert.Equal((alone.Hits, alone.Reads, alone.Transfers), Counts(result));
            Assert.Equal((trace.Length, trace.Sum(request => request.Count)), (result.Requests, result.Blocks));
        });
    }

    [Fact]
    public void A_warm_up_takes_its_own_counts_from_those_of_the_whole() => Workloads.Where(work => work.Trace.Length > 1).Check(
        work =>
        {
            int warmUp = work.Trace.Length / 2;

            var expected = Play(work.Trace, [work.Size], ["All"]).Zip(Play(work.Trace[..warmUp], [work.Size], ["All"]), (all, first) =>
                (all.Requests - first.Requests, all.Blocks - first.Blocks, (all.Hits - first.Hits, all.Reads - first.Reads, all.Transfers - first.Transfers)));

            Assert.Equal(expected, Play(work.Trace, [work.Size], ["All"], warmUp: warmUp).Select(result => (result.Requests, result.Blocks, Counts(result))));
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

    private static double BytesPerBlock(IRequestPlayer player)
    {
        const int Requests = 50_000;
        const int Length = 4;
        var random = new Random(1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int request = 0; request < Requests; request++)
        {
            player.Play((ulong)random.Next(3000), Length, default);
        }

        return (GC.GetAllocatedBytesForCurrentThread() - before) / (double)(Requests * Length);
    }

    private static (long, long, long) Counts(ReplayResult result) => (result.Hits, result.Reads, result.Transfers);

    private static IEnumerable<ReplayResult> Play(
        (ulong First, int Count)[] trace, int[] sizes, string[] policies,
        Worthiness worthiness = null, long warmUp = 0, Action<BufferInputException> report = null)
    {
        var feedback = new Feedback(report ?? (error => throw error), _ => { }, _ => { }, () => { }, default);
        using var replay = new TraceReplay(default, new ReplayOptions(sizes, policies, worthiness ?? Worthiness.Default, warmUp), feedback);
        foreach ((ulong first, int count) in trace)
        {
            replay.Serve(first, count);
        }

        return replay.Results(default, "");
    }
}
