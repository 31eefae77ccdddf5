using BufferManager.Replay;

namespace BufferManager.Tests;

public class ReplayTests
{
    // Blocks lie near 0, across 2^32 or at the top of 64 bits, on one volume or two, and in a range of a few pools, so that hits
    // cut up the pool.
    private static readonly Gen<(int Size, TraceRequest[] Trace)> Workloads =
        from size in Gen.OneOf(Gen.Int[1, 20], Gen.Int[60, 140])
        from origin in Gen.OneOfConst(0UL, uint.MaxValue - 10UL, ulong.MaxValue - 1000)
        from longest in Gen.OneOfConst(3, size, 2 * size)
        from volumes in Gen.OneOfConst(1, 1, 2)
        let starts =
            Gen.Select(Gen.Int[0, 3 * size], Gen.Int[0, volumes - 1], (offset, volume) => origin + (ulong)offset - ((ulong)volume << 47))
        let requests = Gen.Select(starts, Gen.Int[1, longest], Gen.Bool, (first, count, isWrite) => new TraceRequest(first, count, isWrite))
        from trace in requests.Array[1, 50]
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
                int warmUp = initial % 3 == 0 ? trace.Length / 2 : 0;

                Assert.Equal(model.Play(trace, warmUp), Counts.Of(Play(trace, [size], [policy], settings, warmUp).Single()));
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
            Random random = Seeded.Random(size);
            ulong Skewed() => (ulong)(8 * size * Math.Pow(random.NextDouble(), 3));
            TraceRequest[] trace =
                [.. Enumerable.Range(0, 1000).Select(_ => new TraceRequest(Skewed(), random.Next(1, 4), random.Next(3) == 0))];

            Assert.Equal(new NaiveReplay(policy, size, Worthiness.Default).Play(trace), Counts.Of(Play(trace, [size], [policy]).Single()));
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
    public void A_policy_wins_on_what_none_does_better_and_ties_only_if_all_agree_on_both_counts() => Workloads.Check(work =>
    {
        ReplayResult[] pair = [.. Play(work.Trace, [work.Size], ["Lru", "Fifo"])];

        string expected = (pair[0].Hits.CompareTo(pair[1].Hits), pair[0].Transfers.CompareTo(pair[1].Transfers)) switch
        {
            (0, 0) => "(tie)",
            ( > 0, < 0) => "hits, transfers",
            ( > 0, _) => "hits",
            (_, < 0) => "transfers",
            _ => "",
        };
        Assert.Equal(expected, pair[0].WinsOn);
        Assert.Equal("", Play(work.Trace, [work.Size], ["Lru"]).Single().WinsOn);
    });

    [Fact]
    public void A_recording_that_is_abandoned_lets_go_of_its_blocks()
    {
        var recording = new NextUses();
        recording.Play(0, 8, isWrite: false, default);

        recording.Abandon();
        recording.Play(8, 8, isWrite: false, default);

        Assert.Equal(0, recording.BlockCount);
    }

    [Fact]
    public void Writes_cost_a_byte_a_buffer_and_reads_nothing()
    {
        const int Size = 100_000;
        Policy policy = Policies.Make("Lru", Size, Worthiness.Default);
        long BytesFor(bool isWrite)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            policy.Play(0, 8, isWrite, default);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(BytesFor(isWrite: false), 0, Size / 10);
        Assert.InRange(BytesFor(isWrite: true), Size, Size * 1.1);
    }

    [Fact]
    public void Past_its_limit_Belady_gives_one_error()
    {
        var errors = new List<BufferInputException>();

        Assert.Empty(Play([.. Enumerable.Repeat(new TraceRequest(0, 1 << 24), 1000)], [4, 8], ["Belady"], report: errors.Add));
        Assert.Contains("its limit is 268,435,456", Assert.Single(errors).Message);
    }

    [Theory]
    [InlineData(16, 1, 0)]
    [InlineData(17, 0, 1)]
    public void Belady_has_a_result_up_to_exactly_its_limit(int blocks, int resultCount, int errorCount)
    {
        List<BufferInputException> errors = [];
        var options = new ReplayOptions([4], ["Belady"], Worthiness.Default) { MaxBlocksForBound = 16 };
        using var replay = new TraceReplay(null, options, new Feedback(errors.Add, Assert.Fail, _ => { }, () => { }, default));

        replay.Serve(0, 10, isWrite: false);
        replay.Serve(0, blocks - 10, isWrite: false);

        Assert.Equal(resultCount, replay.Results(default, "Plain", hasOperations: false).Count());
        Assert.Equal(errorCount, errors.Count);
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
        Random random = Seeded.Random();
        TraceRequest[] trace = [.. Enumerable.Range(0, 50_000).Select(_ => new TraceRequest((ulong)random.Next(3000), random.Next(1, 9)))];

        ReplayResult[] shared = [.. Play(trace, [700, 7], ["all", "LRU"])];

        Assert.Equal([.. new[] { 700, 7 }.SelectMany(size => Policies.Names.Select(name => (size, name)))],
            shared.Select(result => (result.BufferCount, result.Policy)));
        Assert.All(shared, result =>
        {
            Policy alone = Policies.Make(result.Policy, result.BufferCount, Worthiness.Default);
            foreach (TraceRequest request in trace)
            {
                alone.Play(request.First, request.Count, request.IsWrite, default);
            }

            Assert.Equal((alone.Hits, alone.Reads, alone.Transfers), (result.Hits, result.Reads, result.Transfers));
            Assert.Equal((trace.Length, trace.Sum(request => request.Count)), (result.Requests, result.Blocks));
        });
    }

    [Fact]
    public void A_warm_up_is_left_out_of_the_requests_and_the_blocks()
    {
        ReplayResult result = Play([(0, 4), (0, 2), (3, 3)], [4], ["Lru"], warmUp: 1).Single();

        Assert.Equal((2, 5), (result.Requests, result.Blocks));
    }

    [Fact]
    public void The_largest_aging_rate_ends_and_ages_everything()
    {
        // All are worth 1 after the third request, so the fourth evicts block 1 despite its hit.
        TraceRequest[] trace = [(1, 1), (1, 1), (2, 1), (3, 1), (1, 1)];

        Assert.Equal(1, Play(trace, [2], ["FlushWindow"], new Worthiness(3, 2, int.MaxValue)).Single().Hits);
        Assert.Equal(2, Play(trace, [2], ["FlushWindow"], new Worthiness(3, 2, 0)).Single().Hits);
    }

    [Theory]
    [InlineData("Lru")]
    [InlineData("FlushWindow")]
    public void A_cancelled_pool_serves_nothing(string name)
    {
        Policy policy = Policies.Make(name, 4, Worthiness.Default);
        policy.Play(0, 4, isWrite: false, default);

        Assert.Throws<OperationCanceledException>(() => policy.Play(0, 4, isWrite: false, new CancellationToken(canceled: true)));
        Assert.Equal(0, policy.Hits);
    }

    [Fact]
    public void A_warm_up_must_leave_a_request()
    {
        Assert.Equal(1, Play([(0, 1), (0, 1)], [4], ["Lru"], warmUp: 1).Single().Hits);
        Assert.Equal("EmptyTrace", Assert.Throws<BufferInputException>(() => Play([(0, 1), (0, 1)], [4], ["Lru"], warmUp: 2)).ErrorId);
    }

    private static double BytesPerBlock(IRequestPlayer player)
    {
        const int Requests = 50_000;
        const int Length = 4;
        Random random = Seeded.Random();
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int request = 0; request < Requests; request++)
        {
            player.Play((ulong)random.Next(3000), Length, isWrite: request % 2 == 0, default);
        }

        return (GC.GetAllocatedBytesForCurrentThread() - before) / (double)(Requests * Length);
    }

    private static IEnumerable<ReplayResult> Play(
        TraceRequest[] trace, int[] sizes, string[] policies,
        Worthiness worthiness = null, long warmUp = 0, Action<BufferInputException> report = null)
    {
        var feedback = new Feedback(report ?? (error => throw error), _ => { }, _ => { }, () => { }, default);
        using var replay = new TraceReplay(default, new ReplayOptions(sizes, policies, worthiness ?? Worthiness.Default, warmUp), feedback);
        foreach (TraceRequest request in trace)
        {
            replay.Serve(request.First, request.Count, request.IsWrite);
        }

        return replay.Results(default, "", hasOperations: true);
    }
}
