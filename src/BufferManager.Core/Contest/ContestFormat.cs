namespace BufferManager.Contest;

/// <summary>The contest's exact layout: its measures, and how to write it.</summary>
internal static class ContestFormat
{
    public const int LineWidth = 80;
    public const int MaxBufferCount = 100_000;
    public const int MaxBlockCount = 10_000;

    public static IEnumerable<string> MultiCaseLines(IReadOnlyCollection<BufferRequest> requests) =>
        requests.SelectMany(static request => CaseLines(request).Prepend("")).Prepend($"{requests.Count}");

    public static IEnumerable<string> CaseLines(BufferRequest request)
    {
        yield return $"{request.BufferCount} {request.BlockCount}";
        for (int index = 0; index < request.BufferCount; index += LineWidth)
        {
            yield return request.Map.GetStates(index, Math.Min(LineWidth, request.BufferCount - index));
        }
    }
}
