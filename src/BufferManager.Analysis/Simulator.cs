using System.Runtime.CompilerServices;
using BufferManager.Replay;
using BufferManager.Text;
using BufferManager.Traces;

namespace BufferManager;

/// <summary>Reads one trace and replays its requests as they come.</summary>
internal sealed class Simulator(TextSource? source, TraceOptions trace, ReplayOptions replay, Feedback feedback)
    : TraceTable(source, trace, feedback.Warn, feedback.Note)
{
    private readonly TraceReplay _replay = new(source?.Path, replay, feedback);
    private bool _hasOperations;

    /// <summary>Ends the trace, and gives a result for each size and policy.</summary>
    public IEnumerable<ReplayResult> Results()
    {
        End();
        return _replay.Results(Place, Format, _hasOperations, Assignments, BlockSize);
    }

    public override void Dispose()
    {
        _replay.Dispose();
        base.Dispose();
    }

    [MethodImpl(Jit.Hot)]
    protected override void Take(BlockRequest request)
    {
        _hasOperations |= request.Direction is Direction.Read or Direction.Write;
        _replay.Serve(request.FirstBlock, request.Count, request.Direction == Direction.Write);
    }
}
