using System.Runtime.CompilerServices;
using BufferManager.Replay;
using BufferManager.Tables;
using BufferManager.Text;
using BufferManager.Traces;

namespace BufferManager;

/// <summary>Replays the requests of one trace as its table reads them.</summary>
internal sealed class Simulator : IDisposable
{
    private readonly TraceReplay _replay;
    private readonly TraceTable _trace;
    private bool _hasOperations;

    public Simulator(TextSource? source, TraceOptions trace, ReplayOptions replay, Feedback feedback)
    {
        _trace = new TraceTable(source, trace, Serve, feedback.Warn, feedback.Note);
        _replay = new TraceReplay(source?.Path, replay, feedback);
    }

    /// <summary>Takes the text or the objects of the trace.</summary>
    public Table Table => _trace;

    /// <summary>Ends the trace, and gives a result for each size and policy.</summary>
    public IEnumerable<ReplayResult> Results()
    {
        _trace.End();
        return _replay.Results(_trace.Place, _trace.Format, _hasOperations, _trace.Assignments, _trace.BlockSize);
    }

    public void Dispose() => _replay.Dispose();

    [MethodImpl(Jit.Hot)]
    private void Serve(BlockRequest request)
    {
        _hasOperations |= request.Direction is Direction.Read or Direction.Write;
        _replay.Serve(request.FirstBlock, request.Count, request.Direction == Direction.Write);
    }
}
