namespace BufferManager.Contest;

/// <summary>Hears what the parser finds, in the order of the input.</summary>
internal interface IContestListener
{
    void OnRequest(BufferRequest request);

    void OnError(BufferInputException exception);

    void OnWarning(string message);

    /// <summary>A title or a comment was passed over.</summary>
    void OnSkipped(string message);
}
