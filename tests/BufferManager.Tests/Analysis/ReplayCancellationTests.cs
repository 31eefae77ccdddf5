using System.Reflection;
using BufferManager.Replay;

namespace BufferManager.Tests;

/// <summary>A replay must stop inside one long request, and not only between requests.</summary>
public class ReplayCancellationTests
{
    private const int Blocks = 1 << 18;

    private delegate void Serve(ulong firstBlock, int count, bool isWrite, CancellationToken cancellation);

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

    [Theory]
    [MemberData(nameof(WindowPolicies))]
    public void A_window_policy_stops_while_it_is_placing_a_request(string name)
    {
        Serve serve = ServeMethodOf(Policies.Make(name, Blocks, Worthiness.Default));
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => serve(firstBlock: 0, Blocks, isWrite: false, cancelled));
    }

    /// <summary>
    /// Play would see a cancelled token before it calls the protected method Serve, so the test calls that directly.
    /// It uses a delegate, because an exception that passes through MethodInfo.Invoke can hang Wine.
    /// </summary>
    private static Serve ServeMethodOf(Policy policy)
    {
        MethodInfo method = typeof(Policy).GetMethod("Serve", BindingFlags.Instance | BindingFlags.NonPublic);
        return method.CreateDelegate<Serve>(policy);
    }

    /// <summary>A pool of four buffers that cancels the replay while it serves its first piece.</summary>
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
