namespace BufferManager.Contest;

/// <summary>One thing that the reader has found. Exactly one of the members is set.</summary>
internal readonly struct ContestResult
{
    public BufferRequest? Request { get; init; }

    public BufferInputException? Error { get; init; }

    public string? Warning { get; init; }

    /// <summary>Says that a title, a comment or an answer was passed over.</summary>
    public string? Note { get; init; }
}
