using System.Runtime.CompilerServices;
using BufferManager.Replay;
using BufferManager.Text;
using BufferManager.Traces;

namespace BufferManager;

/// <summary>How a long piece of work keeps in touch with its caller. All three are called on the caller's thread.</summary>
/// <param name="Warn">Takes a warning.</param>
/// <param name="Note">Takes a detail for those who ask.</param>
/// <param name="Heartbeat">Is called often while the work waits.</param>
/// <param name="Cancellation">Stops the work.</param>
internal sealed record Feedback(Action<string> Warn, Action<string> Note, Action Heartbeat, CancellationToken Cancellation);

/// <summary>Reads one trace and replays its requests as they come.</summary>
internal sealed class Simulator(TextSource? source, TraceOptions trace, ReplayOptions replay, Feedback feedback)
    : TraceTable(source, trace, feedback.Warn, feedback.Note)
{
    private readonly TraceReplay _replay = new(source?.Path, replay, feedback.Heartbeat, feedback.Cancellation);

    /// <summary>Ends the trace, and gives a result for each size and policy.</summary>
    public IEnumerable<ReplayResult> Results()
    {
        End();
        return _replay.Results(Place, Format);
    }

    public override void Dispose()
    {
        _replay.Dispose();
        base.Dispose();
    }

    [MethodImpl(Jit.Hot)]
    protected override void Take(ulong firstBlock, int count) => _replay.Serve(firstBlock, count);
}
