using System.Globalization;
using System.Text;
using BufferManager.Contest;
using BufferManager.Solving;
using BufferManager.Text;

namespace BufferManager.Tests;

public class ReadAheadTests
{
    private const int CasesPerRound = 2000;

    /// <summary>`build.ps1 Test -Cases` raises this.</summary>
    private static readonly int Cases = int.Parse(Environment.GetEnvironmentVariable("BUFFERMANAGER_CASES") ?? $"{CasesPerRound}", CultureInfo.InvariantCulture);

    [Fact]
    public void Generated_cases_match_brute_force_on_each_kernel()
    {
        // One in fifty is long enough for the vector kernel to leap.
        Gen<(string State, int Length)> cases = Gen.Frequency(
            (49, Gen.Select(Pools.OfLength(Gen.Int[1, 600]), Gen.OneOf(Gen.Int[1, 12], Gen.Int[1, 300]))),
            (1, Gen.Select(Pools.OfLength(Gen.Int[3000, 9000]), Gen.Int[2000, 3000])));
        for (uint round = 1; (round - 1) * CasesPerRound < Cases; round++)
        {
            var sample = cases.Array[CasesPerRound].Generate(new PCG(round, round), null, out _);
            (int width, string end, int alignment) = (new[] { 80, 75, 34, 11, 10_000 }[round % 5], new[] { "\r\n", "\n", " \n", "\r" }[round % 4], round % 3 == 0 ? 8 : 1);
            string text = $"{sample.Length}{end}" + string.Concat(
                sample.Select(item => $"{end}{item.State.Length} {item.Length}{end}" + string.Concat(item.State.Chunk(width).Select(line => new string(line) + end))));

            Reading reading = ReadAll([new ChunkedStream(Encoding.ASCII.GetBytes(text), [20_000, 777])]);

            Assert.Equal(sample.Select((item, i) => $"{i + 1} {item.Length} {item.State}"), reading.Events);
            Assert.All(sample.Zip(reading.Requests), pair =>
            {
                var ((state, length), request) = pair;
                var expected = BruteForce.Best(state, length, alignment);
                Assert.All(Enum.GetValues<Kernel>(), kernel => Assert.Equal(
                    expected, new Solver(request.Map.Packed, length, alignment, kernel).Search(0, state.Length - length) is { } best ? (best.Start + 1, best.Cost) : default));
            });
        }
    }

    [Fact]
    public void Damaged_sources_are_reported_as_without_the_thread() => Gen.Int.Check(seed =>
    {
        var random = new Random(seed);
        byte[][] sources = [.. Enumerable.Range(0, 4).Select(_ =>
        {
            string block = $"\n# ü€\n90 3\n{new string('7', 80)}\n12345*7890\n";
            byte[] bytes = (random.Next(4) == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes("9\n" + string.Concat(Enumerable.Repeat(block, random.Next(1, 4000))));
            return Mutation.Of(bytes, random, " \n\r019*#-"u8);
        })];

        Reading ahead = ReadAll(sources.Select(bytes => new ChunkedStream(bytes, [random.Next(1000, 300_000)])));

        Reading[] plain = [.. sources.Select(bytes => Reading.Of(bytes))];
        Assert.Equal(plain.SelectMany(reading => reading.Events), ahead.Events);
        Assert.Equal(plain.SelectMany(reading => reading.Messages), ahead.Messages);
    }, runs: 12);

    [Fact]
    public void A_source_that_fails_costs_one_error_in_its_place()
    {
        var reading = new Reading();

        ReadAhead.Run(
            ahead =>
            {
                ahead.Read(null, _ => new MemoryStream("1 1\n4\n"u8.ToArray()), strict: false);
                ahead.Read(null, _ => throw new BufferInputException(ErrorIds.FileUnreadable, "No."), strict: false);
                ahead.Post(() => reading.Events.Add("posted"));
                ahead.Read(null, _ => new MemoryStream("1 1\n5\n"u8.ToArray()), strict: false);
            },
            reading, () => { }, TestContext.Current.CancellationToken);

        Assert.Equal("1 1 4, 0 FileUnreadable 0:0, posted, 1 1 5", reading.ToString());
    }

    [Fact]
    public void Any_other_failure_reaches_the_caller_after_the_results_before_it()
    {
        var reading = new Reading();

        Assert.Throws<InvalidOperationException>(() => ReadAhead.Run(
            ahead =>
            {
                ahead.Read(null, _ => new MemoryStream("1 1\n4\n"u8.ToArray()), strict: false);
                throw new InvalidOperationException();
            },
            reading, () => { }, TestContext.Current.CancellationToken));

        Assert.Equal("1 1 4", reading.ToString());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100_000)]
    public void The_reader_stays_near_a_slow_caller_and_ends_with_it(int bufferCount)
    {
        using var stop = new CancellationTokenSource();
        var source = new EndlessStream(Encoding.ASCII.GetBytes($"{bufferCount} 1\n{new string('4', bufferCount)}\n"));
        Thread reader = null;

        Assert.ThrowsAny<OperationCanceledException>(() => ReadAhead.Run(
            ahead =>
            {
                reader = Thread.CurrentThread;
                ahead.Read(null, _ => source, strict: false);
            },
            new Reading(),
            () =>
            {
                SpinWait.SpinUntil(() => source.BytesRead >= 4_000_000, TimeSpan.FromSeconds(60));
                Thread.Sleep(200);
                stop.Cancel();
            },
            stop.Token));

        Assert.InRange(source.BytesRead, 4_000_000, 10_000_000);
        Assert.Equal((false, true), (reader.IsAlive, source.IsDisposed));
    }

    private static Reading ReadAll(IEnumerable<Stream> sources)
    {
        var reading = new Reading();
        ReadAhead.Run(ahead => sources.ToList().ForEach(source => ahead.Read(null, _ => source, strict: false)), reading, () => { }, default);
        return reading;
    }

    private sealed class EndlessStream(byte[] text) : ReadOnlyStream
    {
        private long _bytesRead;

        public long BytesRead => Volatile.Read(ref _bytesRead);

        public bool IsDisposed { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            for (int i = 0; i < count; i++)
            {
                buffer[offset + i] = text[(_bytesRead + i) % text.Length];
            }

            _bytesRead += count;
            return count;
        }

        protected override void Dispose(bool disposing)
        {
            IsDisposed = true;
            base.Dispose(disposing);
        }
    }
}
