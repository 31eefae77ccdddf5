namespace BufferManager.Replay;

/// <summary>How a replay keeps in touch with its caller, on the caller's thread.</summary>
/// <param name="Report">Takes an error that costs only some of the results.</param>
/// <param name="Warn">Takes a warning.</param>
/// <param name="Note">Takes a detail for those who ask.</param>
/// <param name="Heartbeat">Is called often while the replay waits.</param>
/// <param name="Cancellation">Stops the replay.</param>
internal sealed record Feedback(
    Action<BufferInputException> Report, Action<string> Warn, Action<string> Note, Action Heartbeat,
    CancellationToken Cancellation);
