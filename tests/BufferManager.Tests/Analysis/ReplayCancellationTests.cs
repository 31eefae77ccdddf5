using System.Reflection;
using BufferManager.Replay;

namespace BufferManager.Tests;

/// <summary>A replay must stop inside one long request, and not only between requests.</summary>
public class ReplayCancellationTests
{
    private const int Blocks = 1 << 18;

    // The other policies take constant time for each block, so they stop only between pieces.
    public static TheoryData<string> WindowPolicies => ["FlushWindow", "ArcWindow", "S3FifoWindow", "LirsWindow"];

    [Fact]
    public void A_request_longer_than_the_pool_stops_after_the_piece_that_was_being_served()
    {
        using var stop = new CancellationTokenSource();
        var policy = new CancellingPolicy(stop);

        Assert.Throws<OperationCanceledException>(() => policy.Play(0, Blocks, isWrite: false, stop.Token));
        Assert.Equal(1, policy.Pieces);
    }

    // Play would see the cancelled token before it calls Serve, so Serve is called directly.
    // It is called through a delegate, because an exception that passes through MethodInfo.Invoke can hang Wine.
    [Theory]
    [MemberData(nameof(WindowPolicies))]
    public void A_window_policy_stops_while_it_is_placing_a_request(string name)
    {
        var serve = typeof(Policy).GetMethod("Serve", BindingFlags.Instance | BindingFlags.NonPublic)
            .CreateDelegate<Action<ulong, int, bool, CancellationToken>>(Policies.Make(name, Blocks, Worthiness.Default));

        Assert.Throws<OperationCanceledException>(() => serve(0, Blocks, false, new CancellationToken(canceled: true)));
    }

    private sealed class CancellingPolicy(CancellationTokenSource stop) : Policy(bufferCount: 4)
    {
        public int Pieces { get; private set; }

        protected override void Serve(ulong firstBlock, int count, bool isWrite, CancellationToken cancellation)
        {
            Pieces++;
            stop.Cancel();
        }
    }
}
