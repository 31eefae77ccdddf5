using System.Numerics;
using BufferManager.Maps;
using BufferManager.Solving;

namespace BufferManager.Tests;

public class SolverTests
{
    [Fact]
    public void Vectors_run_unless_they_are_switched_off()
    {
        var slide = new Slide(BufferMap.Parse(new string('1', 1000)).Packed, 3, 0, Slide.LockWeight);
        bool switchedOff = Environment.GetEnvironmentVariable("DOTNET_EnableHWIntrinsic") == "0";

        Assert.Equal(!switchedOff, Lanes.AreSupported);
        if (!switchedOff)
        {
            VectorKernel.Advance(ref slide, 997, 1);
            Assert.InRange(slide.Start, 997 - (2 * Vector<byte>.Count), 997);
        }
    }

    [Fact]
    public void Random_pools_match_brute_force() =>
        Gen.Select(Pools.OfLength(Gen.Int[1, 700]), Gen.OneOf(Gen.Int[1, 12], Gen.OneOfConst(Pools.EdgeSizes), Gen.Int[1, 710]))
            .Check(sample => AssertBest(sample.Item1, sample.Item2), runs: 4000);

    [Fact]
    public void Sizes_around_every_vector_width_match_brute_force()
    {
        foreach (int starts in Pools.EdgeSizes)
        {
            foreach (int length in Pools.EdgeSizes)
            {
                AssertBest(RandomMap.Create(starts + length - 1, (starts * 1000) + length, 0, 0).State, length);
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(31)]
    [InlineData(32)]
    [InlineData(33)]
    [InlineData(64)]
    [InlineData(65)]
    public void A_lock_at_any_position_rules_out_the_cheap_windows_over_it(int length)
    {
        for (int position = 0; position < 200; position++)
        {
            char[] state = [.. Enumerable.Range(0, 270).Select(i => Math.Abs(i - position) <= length / 2 ? '1' : '9')];
            state[position] = '*';
            AssertBest(new string(state), length);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(65)]
    public void The_best_window_is_found_wherever_it_is_from_first_to_last(int length)
    {
        for (int before = 0; before <= 200; before++)
        {
            string state = new string('9', before) + new string('8', length) + new string('9', 200 - before);
            AssertBest(state, length, (before + 1, 8 * length));
        }
    }

    [Theory]
    [InlineData('0', 40, 1, 0)]
    [InlineData('7', 1, 1, 7)]
    [InlineData('7', 40, 1, 280)]
    [InlineData('7', 300, 1, 2100)]
    [InlineData('7', 301, 0, 0)]
    [InlineData('7', int.MaxValue, 0, 0)]
    [InlineData('*', 1, 0, 0)]
    [InlineData('*', 300, 0, 0)]
    public void A_uniform_pool_gives_the_first_window_or_none(char state, int length, int start, long cost) =>
        AssertBest(new string(state, 300), length, (start, cost));

    [Fact]
    public void A_leap_passes_no_window_that_wins_by_the_least_amount()
    {
        // The first window costs 1 more than the one after the hill, whose fall ends at each place in a stretch in turn.
        const int Length = 2048;
        var cases = from length in new[] { Length, Length + 1 } from gap in Enumerable.Range(600, 260) select (length, gap);
        foreach (var (length, gap) in cases)
        {
            string state = new string('4', length) + new string('9', gap) + "3" + new string('4', length - 1)
                + new string('9', 2000);
            AssertBest(state, length, (length + gap + 1, (4 * length) - 1));
        }
    }

    [Fact]
    public void A_search_of_part_of_the_pool_sees_only_that_part() =>
        Gen.Select(Pools.OfLength(Gen.Const(500)), Gen.Int[1, 100], Gen.Int[0, 200], Gen.Int[200, 400]).Check(sample =>
        {
            var (state, length, first, last) = sample;
            var expected = BruteForce.Best(state[first..(last + length)], length);

            Candidate? found = new Solver(BufferMap.Parse(state).Packed, length).Search(first, last);

            Assert.Equal(expected, found is { } best ? (best.Start - first + 1, best.Cost) : default);
        });

    [Fact]
    public void The_cells_past_the_last_buffer_may_hold_anything() =>
        Gen.Select(Pools.OfLength(Gen.Int[40, 300]), Gen.Int[1, 40], Gen.Int).Check(sample =>
        {
            var (state, length, seed) = sample;
            var random = new Random(seed);
            BufferMap map = BufferMap.Parse(state);
            for (int index = state.Length; index < map.Packed.Length * Cells.PerWord; index++)
            {
                Cells.Set(map.Packed, index, random.Next(16));
            }

            FlushWindow window = map.FindWindow(length);

            Assert.Equal(BruteForce.Best(state, length), (window.Start, window.Cost ?? 0));
            Assert.Equal((BufferMap.Parse(state), state.Count('*')), (map, map.LockedCount));
        }, runs: 3000);

    [Fact]
    public void Costs_do_not_overflow_at_the_largest_pool()
    {
        const int Size = BufferMap.MaxBufferCount;
        var cells = new ulong[Cells.WordsFor(Size)];
        Cells.Fill(cells, 0, Size, 9);
        Cells.Set(cells, 3, Cells.Locked);
        Cells.Set(cells, Size - 200, 1);

        foreach (Kernel kernel in Enum.GetValues<Kernel>())
        {
            Assert.Equal(new Candidate(801, (9L * (Size - 1000)) - 8),
                new Solver(cells, Size - 1000, Kernel: kernel).Search(0, 1000));
        }
    }

    private static void AssertBest(string state, int length) => AssertBest(state, length, BruteForce.Best(state, length));

    private static void AssertBest(string state, int length, (int Start, long Cost) expected)
    {
        foreach (Kernel kernel in Enum.GetValues<Kernel>())
        {
            Candidate? found = new Solver(BufferMap.Parse(state).Packed, length, Kernel: kernel)
                .Search(0, state.Length - length);
            Assert.Equal((state, length, kernel, expected),
                (state, length, kernel, found is { } best ? (best.Start + 1, best.Cost) : default));
        }
    }
}
